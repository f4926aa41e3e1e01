// Coroutine building blocks.
//
// Four traps, all met with GCC 12 and QCoro 0.8:
// - A braced aggregate or a lambda written inside a co_await expression can be destroyed twice. Name it first.
// - So can the arms of `?:` around a co_await. Use `if`.
// - In a coroutine with no variable of its own, a co_await in the condition of an `if` crashes. Name its result.
// - `co_return x` moves from any non-const x, a member too.
#pragma once

#include <QCoro/QCoroTask>

#include <coroutine>
#include <memory>
#include <optional>
#include <utility>

namespace rampsoak {

template <class T = void>
using Task = QCoro::Task<T>;

/// A value that a callback delivers later, to one coroutine that awaits it. Copies share the value. One thread only.
template <class T>
class Pending
{
public:
    void finish(T value) const
    {
        const std::shared_ptr<State> state = m_state; // The waiter may destroy this object.
        state->value = std::move(value);
        if (state->waiter)
            std::exchange(state->waiter, nullptr).resume();
    }

    [[nodiscard]] bool await_ready() const noexcept { return m_state->value.has_value(); }
    void await_suspend(std::coroutine_handle<> waiter) const noexcept { m_state->waiter = waiter; }
    // NOLINTNEXTLINE(modernize-use-nodiscard, bugprone-unchecked-optional-access): resumed only by finish()
    T await_resume() const { return std::move(*m_state->value); }

private:
    struct State {
        std::optional<T> value;
        std::coroutine_handle<> waiter;
    };
    std::shared_ptr<State> m_state = std::make_shared<State>();
};

} // namespace rampsoak
