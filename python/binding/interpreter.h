#pragma once

// Lets the interpreter go on while the library works, and lets Ctrl+C end the work.

#include <batten/progress.h>

#include <pybind11/pybind11.h>

#include <atomic>
#include <chrono>
#include <future>
#include <thread>

namespace batten::python {

/// A signal handler has raised an exception, which Python still holds.
struct Interrupted {};

/// Lets go of the GIL while it lives.
class Unlocked {
public:
    static constexpr std::chrono::milliseconds patience{40};

    Unlocked() : m_state(PyEval_SaveThread()) {}
    Unlocked(const Unlocked&) = delete;
    Unlocked& operator=(const Unlocked&) = delete;
    ~Unlocked() { lock(); }

    /// Runs the handlers of the signals that have come, unless it has just done so. Throws Interrupted.
    void answerSignals();

private:
    void lock() noexcept;

    PyThreadState* m_state;
    std::chrono::steady_clock::time_point m_answered = std::chrono::steady_clock::now();
};

/// As a count of points: the work may be long however few there are, as with a fine tolerance.
inline constexpr std::size_t unbounded = std::numeric_limits<std::size_t>::max();

/// The result of `work(progress)`, which must own all that it uses, and use nothing of Python's.
///
/// A solve reports no progress, so work on many points goes to a thread of its own. After Ctrl+C that runs on to its
/// next report, while the caller has returned.
template <class Work>
auto patiently(std::size_t pointCount, Work work)
{
    Unlocked interpreter;
    if (pointCount <= 500)
        return work([&](double /*fraction*/) { interpreter.answerSignals(); });

    const auto isWanted = std::make_shared<std::atomic<bool>>(true);
    std::packaged_task<decltype(work(Progress()))()> task([isWanted, work = std::move(work)]() mutable {
        return work([&](double /*fraction*/) {
            if (!*isWanted)
                throw Interrupted();
        });
    });
    auto result = task.get_future();
    std::thread(std::move(task)).detach();
    try {
        while (result.wait_for(Unlocked::patience) != std::future_status::ready)
            interpreter.answerSignals();
    } catch (const Interrupted&) {
        *isWanted = false;
        throw;
    }
    return result.get();
}

} // namespace batten::python
