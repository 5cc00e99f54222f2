#include "python/binding/interpreter.h"

namespace batten::python {

void Unlocked::answerSignals()
{
    if (std::chrono::steady_clock::now() - m_answered < patience)
        return;
    lock();
    const bool hasRaised = PyErr_CheckSignals() != 0;
    m_state = PyEval_SaveThread();
    m_answered = std::chrono::steady_clock::now();
    if (hasRaised)
        throw Interrupted();
}

void Unlocked::lock() noexcept
{
    try {
        PyEval_RestoreThread(m_state);
    } catch (...) {
        // The interpreter is shutting down, and ends this daemon thread by unwinding it. That would free Python's
        // objects without the GIL, so the thread waits for the end of the process instead.
        for (;;)
            std::this_thread::sleep_for(std::chrono::hours(1));
    }
}

} // namespace batten::python
