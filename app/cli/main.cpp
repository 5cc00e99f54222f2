#include "app/cli/console.h"
#include "app/cli/request.h"

#include <csignal>

int main(int argc, char** argv)
{
    using namespace batten::cli;
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // A file-size limit then fails the write, which is reported and cleaned up.
#endif
    try {
        const Request request = parseCommandLine(argc, argv);
        if (request.command)
            request.command(request);
        return 0;
    } catch (const UsageError& error) {
        printError(error.what());
        return 2;
    } catch (const std::bad_alloc&) {
        printError("The work is past the limit of the memory that is available.");
        return 1;
    } catch (const std::exception& error) {
        printError(error.what());
        return 1;
    }
}
