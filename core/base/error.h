// Errors as values: what failed, on which station, and what to try.
#pragma once

#include "base/text.h"

#include <tl/expected.hpp>

#include <cstdint>

namespace rampsoak {

enum class ErrorKind : std::uint8_t {
    Input,     ///< Bad usage, value or file. Nothing was sent.
    Link,      ///< The port cannot be opened, or was lost.
    NoAnswer,  ///< No valid reply in time.
    Busy,      ///< The station answered with the Modbus exception "busy".
    Rejected,  ///< The station answered with another Modbus exception.
    NotStored, ///< A value read back differently from how it was written.
    State,     ///< The station's state forbids it.
    Changed,   ///< The station is no longer as a confirmation showed it. Nothing was written.
    NoRoom,    ///< The disk is full, or takes no writes for now.
    Cancelled,

    // The user can lift each of these, with a flag on the command line or a button in the window.
    Access,       ///< Only somebody who is signed in at a higher level may do it.
    Inferred,     ///< The register's meaning is inferred and not confirmed.
    Running,      ///< A program is running, and only the user may stop it.
    TimeUnit,     ///< The unit of the segment times needs confirming.
    Damage,       ///< Another group would be damaged.
    Rounding,     ///< The unit keeps whole times only, so those of the recipe would change.
    Trial,        ///< The unit holds the settings of a trial.
    PauseUnknown, ///< It cannot be told whether the program is paused.
    WhichUnit,    ///< A file does not say whether it is in °C or °F.
    WhichTimes,   ///< A file's times can be read in two ways.
};

struct Error {
    ErrorKind kind = ErrorKind::Input;
    QString what;
    QString advice;
    int station = 0;   ///< 0 when it concerns no single station.
    int exception = 0; ///< The Modbus exception behind it, if there was one.

    [[nodiscard]] QString text() const;
    /// Whether the station or the whole line is out of reach.
    [[nodiscard]] bool isUnreachable() const { return kind == ErrorKind::Link || kind == ErrorKind::NoAnswer; }
};

template <class T = void>
using Result = tl::expected<T, Error>;
using Failure = tl::unexpected<Error>;

Failure fail(Error error);
Failure fail(ErrorKind kind, const QString &what, const QString &advice = {});
Failure failAt(int station, ErrorKind kind, const QString &what, const QString &advice = {});

/// The same result, with its place (a file, a line) named ahead of any error.
template <class T>
Result<T> within(const QString &place, Result<T> result)
{
    if (!result)
        result.error().what.prepend(place + ": ");
    return result;
}

/// The same result, with any error put down to the station.
template <class T>
Result<T> atStation(int station, Result<T> result)
{
    if (!result)
        result.error().station = station;
    return result;
}

} // namespace rampsoak

// Early return on an error. RS_LET also declares a variable that holds the value; the CO forms are for coroutines.
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are a keyword and a name
#define RS_DETAIL_TRY(leave, ...)                                                                                      \
    do {                                                                                                               \
        auto rsTried = __VA_ARGS__;                                                                                    \
        if (!rsTried)                                                                                                  \
            leave ::rampsoak::fail(std::move(rsTried).error());                                                        \
    } while (false)
#define RS_DETAIL_LET(leave, name, ...)                                                                                \
    auto name##OrError = __VA_ARGS__;                                                                                  \
    if (!name##OrError)                                                                                                \
        leave ::rampsoak::fail(std::move(name##OrError).error());                                                      \
    auto &name = *name##OrError
// NOLINTEND(bugprone-macro-parentheses)
#define RS_TRY(...) RS_DETAIL_TRY(return, __VA_ARGS__)
#define RS_LET(name, ...) RS_DETAIL_LET(return, name, __VA_ARGS__)
#define RS_CO_TRY(...) RS_DETAIL_TRY(co_return, __VA_ARGS__)
#define RS_CO_LET(name, ...) RS_DETAIL_LET(co_return, name, __VA_ARGS__)
