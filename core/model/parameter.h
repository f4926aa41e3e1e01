// The description of one register: where it is, what it means and how it may be written.
#pragma once

#include <QStringList>

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <vector>

namespace rampsoak {

/// A register's content. Engineering values are doubles.
using Raw = std::int16_t;
/// Registers by address. An absent one has not been read; it is not 0.
using Registers = std::map<int, Raw>;

enum class Confidence : std::uint8_t {
    Sure,
    Inferred,
    Unknown,
    Confirmed, ///< Inferred, and since compared with a controller's panel by the map check.
};

enum class Unit : std::uint8_t { None, Temperature, Percent, Seconds, Minutes, ProgramTime };

enum class TemperatureUnit : std::uint8_t { Celsius, Fahrenheit };

/// Of a program's times.
enum class TimeUnit : std::uint8_t { Seconds, Minutes };

/// What a register is for, where the code has to know. Families differ in names and addresses, not in roles.
enum class Role : std::uint8_t {
    None,
    Pv,
    Pv2,
    Sv,
    Mv,
    Mv1,
    Mode,
    ManualLock,
    AutoTune,
    Run,
    StartMode,
    FirstSegment,
    Segment,
    Countdown,
    TimeUnit,
    WaitBand,
    Repeats,
    EndMode,
    Input,
    LowLimit,
    HighLimit,
    OutputLow,
    OutputHigh,
    Proportional,
    Integral,
    Derivative,
    Hysteresis,
    Direction,
    PvOffset,
    StationNumber,
    BaudRate,
    Format,
    Decimals,
    SvKept,
    InputFilter,
};

/// Values that are written together go in this order. Unlock is for a lock that is being lifted, and in no model file.
enum class WriteStage : std::uint8_t { Unlock, Input, Limits, AlarmMode, Setting, Segment, Mode, Action, Lock };

enum class Persistence : std::uint8_t {
    Restored, ///< A setting: backed up, compared and restored.
    Kept,     ///< Backed up and compared, but never written by a restore.
    Live,     ///< Process state: not in a backup.
};

enum class AlarmKind : std::uint8_t {
    None,
    DeviationHigh,
    DeviationLow,
    OutsideBand,
    InsideBand,
    AbsoluteHigh,
    AbsoluteLow,
    SegmentEnd,
    ProgramEnd,
    Fault,
    NoFault,
    SoakTimer,
};

struct Range {
    double min = 0;
    double max = 0;
};

struct Choice {
    int value = 0;
    QString label;
    AlarmKind alarm = AlarmKind::None;
    bool standby = false;      ///< The alarm is silent on the first approach.
    std::optional<Range> span; ///< A sensor's range in °C.
    QString spelling;          ///< On the panel, where that is not the number.
    QString english;           ///< The label before translation, which scripts may give in any language.
};

struct Parameter {
    QString name;
    QStringList aliases;
    QString title;
    QString help;
    QString option; ///< The hardware option that it needs, if any.
    int level = 0;  ///< Menu level on the panel; 0 if it is in no menu.
    Confidence confidence = Confidence::Sure;

    QString howToCheck; ///< For the map check, where it is no plain menu item.

    int address = 0;
    int scale = 1;
    Unit unit = Unit::None;
    bool readOnly = false;
    Role role = Role::None;
    WriteStage stage = WriteStage::Setting;
    Persistence persistence = Persistence::Restored;
    int segment = 0; ///< The segment that it belongs to, from 1; 0 for other parameters.

    std::optional<double> min;
    std::optional<double> max;
    // Names of the parameters that bound this one.
    QString atLeast;
    QString atMost;
    QString above;
    QString below;
    QString sensor; ///< The input type whose range an editor keeps it within.
    std::vector<Choice> choices;
    bool choicesInferred = false; ///< The labels are our reading; other numbers may be valid too.

    QString alarmMode;       ///< For an alarm value: the parameter that says what it means.
    int segmentEndScale = 0; ///< Its scale while that mode is "segment end", if it differs.

    [[nodiscard]] bool hasFixedChoices() const { return !choices.empty() && !choicesInferred; }
    /// Whether changing it cuts the link.
    [[nodiscard]] bool isLinkSetting() const
    {
        return role == Role::StationNumber || role == Role::BaudRate || role == Role::Format;
    }
    /// The names of the parameters that its range depends on.
    [[nodiscard]] QStringList bounds() const
    {
        QStringList names{atLeast, above, atMost, below, alarmMode};
        names.removeAll(QString());
        return names;
    }

    [[nodiscard]] const Choice *choice(const QString &label) const
    {
        const auto found = std::ranges::find(choices, label, &Choice::label);
        return found == choices.end() ? nullptr : &*found;
    }
    [[nodiscard]] const Choice *choice(int value) const
    {
        const auto found = std::ranges::find(choices, value, &Choice::value);
        return found == choices.end() ? nullptr : &*found;
    }
};

} // namespace rampsoak
