// Runs the test class named by the first argument, passing the others on to Qt Test; or, without one, all.

#include "tests/support/testing.h"

#include <QApplication>
#include <QFileInfo>
#include <QTemporaryDir>

namespace batten::test {

std::map<QString, std::function<std::unique_ptr<QObject>()>>& registry()
{
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> tests;
    return tests;
}

bool registerTest(const char* file, const std::function<std::unique_ptr<QObject>()>& make)
{
    return registry().emplace(QFileInfo(file).baseName(), make).second;
}

} // namespace batten::test

int main(int argc, char** argv)
{
    const QTemporaryDir home; // The user's own settings and recovery files are never touched.
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, qEnvironmentVariable("BATTEN_TEST_HOME", home.path()).toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QCoreApplication::setOrganizationName("Batten");
    QCoreApplication::setApplicationName("Batten");
    const QApplication application(argc, argv);
    QLocale::setDefault(QLocale::c());

    QStringList arguments = QCoreApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int failures = 0;
    int ran = 0;
    for (const auto& [name, make] : batten::test::registry()) {
        if (wanted.isEmpty() || wanted == name) {
            failures += QTest::qExec(make().get(), arguments);
            ++ran;
        }
    }
    return ran > 0 && failures == 0 ? 0 : 1;
}
