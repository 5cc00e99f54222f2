#include "ui/window/panels.h"

#include "ui/charts/curve_charts.h"
#include "ui/panels/compare_panel.h"
#include "ui/panels/curve_list.h"
#include "ui/panels/point_table.h"
#include "ui/panels/properties_panel.h"
#include "ui/panels/values_panel.h"
#include "ui/widgets/forms.h"
#include "ui/window/actions.h"
#include "ui/window/main_window.h"

#include <QCoreApplication>
#include <QDockWidget>
#include <QMenu>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>
#include <QUndoView>

namespace batten {
namespace {

struct Panels {
    Q_DECLARE_TR_FUNCTIONS(Panels)
};

/// The undo history. A stroke or a value that is under way becomes a step before another one is chosen.
class HistoryView : public QUndoView {
public:
    explicit HistoryView(Document& document) : QUndoView(&document.undoStack()), m_document(document) {}

protected:
    void mousePressEvent(QMouseEvent* event) override
    {
        m_document.commitPreview();
        QUndoView::mousePressEvent(event);
    }

    void keyPressEvent(QKeyEvent* event) override
    {
        m_document.commitPreview();
        QUndoView::keyPressEvent(event);
    }

private:
    Document& m_document;
};

QDockWidget* addDock(QMainWindow& window, const QString& title, const char* name, QWidget* content,
                     Qt::DockWidgetArea area)
{
    auto* dock = new QDockWidget(title);
    dock->setObjectName(name);
    dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
    dock->setWidget(content);
    window.addDockWidget(area, dock);
    return dock;
}

/// The tabs below the canvas. Their bar stands in for the dock's title, which leaves more height to the drawing.
QDockWidget* addDetails(const WindowParts& parts, QMenu* menu)
{
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->setAccessibleName(Panels::tr("Points and charts"));
    QDockWidget* dock =
        addDock(parts.window, Panels::tr("Points and Charts"), "details", tabs, Qt::BottomDockWidgetArea);
    dock->setTitleBarWidget(new QWidget);
    dock->toggleViewAction()->setShortcut(Qt::Key_F9);
    QToolButton* close = makeIconButton("close", Panels::tr("Hide the points and charts (F9)"));
    QObject::connect(close, &QToolButton::clicked, dock, &QWidget::close);
    tabs->setCornerWidget(close);

    const auto addTab = [&](const QString& title, QWidget* page) {
        const QKeySequence shortcut(
            QKeyCombination(Qt::CTRL, static_cast<Qt::Key>(Qt::Key_1 + tabs->addTab(page, title))));
        return addCommand(menu, {title, nullptr, shortcut}, [=] {
            dock->show();
            tabs->setTabVisible(tabs->indexOf(page), true);
            tabs->setCurrentWidget(page);
        });
    };
    Workspace& workspace = parts.workspace;
    parts.pointBar.setOrientation(Qt::Vertical);
    parts.pointBar.setIconSize({16, 16});
    parts.pointBar.setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    addTab(Panels::tr("Point Table"), makeRow({&parts.pointBar, new PointTable(workspace)}));
    QWidget* curvature = makeCurvatureChart(workspace);
    addTab(Panels::tr("Curvature"), curvature);
    tabs->setCurrentIndex(1);
    addTab(Panels::tr("Derivatives"), makeDerivativeCharts(workspace));
    addTab(Panels::tr("Basis"), makeBasisChart(workspace));
    QAction* compare = addTab(Panels::tr("Compare"), new ComparePanel(workspace));
    QWidget* values = new ValuesPanel(workspace);
    QObject::connect(addTab(Panels::tr("Values"), values), &QAction::triggered, values,
                     qOverload<>(&QWidget::setFocus));
    // A graph has derivatives and values where a shape has curvature. Their keys bring either back.
    const auto followUnit = [&workspace, tabs, curvature, values] {
        const bool isGraph = workspace.document().unit() == Unit::None;
        if (tabs->currentWidget() == (isGraph ? curvature : values))
            tabs->setCurrentIndex(tabs->indexOf(curvature) + (isGraph ? 1 : 0));
        tabs->setTabVisible(tabs->indexOf(curvature), !isGraph);
        tabs->setTabVisible(tabs->indexOf(values), isGraph);
    };
    QObject::connect(&workspace.document(), &Document::unitChanged, tabs, followUnit);
    followUnit();
    QObject::connect(&workspace, &Workspace::viewChanged, compare, [&workspace, compare, was = false]() mutable {
        if (!std::exchange(was, workspace.view().compares) && was)
            compare->trigger();
    });
    return dock;
}

} // namespace

void addPanels(const WindowParts& parts, QMenu* viewMenu)
{
    QMainWindow& window = parts.window;
    QMenu* menu = viewMenu->addMenu(Panels::tr("P&anels"));
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    QDockWidget* curves = addDock(window, Panels::tr("Curves"), "curves", &parts.curveList, Qt::RightDockWidgetArea);
    QDockWidget* properties = addDock(window, Panels::tr("Properties"), "properties",
                                      new PropertiesPanel(parts.workspace), Qt::RightDockWidgetArea);
    QDockWidget* details = addDetails(parts, menu);
    auto* steps = new HistoryView(parts.workspace.document());
    steps->setAccessibleName(Panels::tr("History"));
    const auto startWith = [steps](const QString& label) { return [=] { steps->setEmptyLabel(label); }; };
    Document& document = parts.workspace.document();
    QObject::connect(&document, &Document::wasReset, steps, startWith(Panels::tr("As opened")));
    QObject::connect(&document.undoStack(), &History::forgotOldest, steps, startWith(Panels::tr("Earlier steps")));
    steps->setEmptyLabel(Panels::tr("As opened"));
    addDock(window, Panels::tr("History"), "history", steps, Qt::LeftDockWidgetArea)->hide();
    window.resizeDocks({curves, properties}, {200, 560}, Qt::Vertical);
    window.resizeDocks({properties}, {properties->minimumSizeHint().width() + 16}, Qt::Horizontal);
    window.resizeDocks({details}, {12 * window.fontMetrics().height()}, Qt::Vertical);

    menu->addSeparator();
    for (const QDockWidget* dock : window.findChildren<QDockWidget*>())
        menu->addAction(dock->toggleViewAction());
}

} // namespace batten
