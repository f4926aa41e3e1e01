#include "bus/traits.h"

#include <QJsonArray>

namespace rampsoak {

namespace {

constexpr int kMostRefusedRegisters = 4096;

struct TraitFlag {
    const char *key;
    Seen Traits::*member;
    QString ifYes;
    QString ifNo;
};

std::vector<TraitFlag> traitFlags()
{
    return {
        {"readsUnlisted", &Traits::readsUnlisted, Tr::tr("It answers reads across unlisted addresses."),
         Tr::tr("It refuses reads across unlisted addresses, so reads are split there.")},
        {"takesFunction06", &Traits::takesFunction06, Tr::tr("It takes single writes (function 06)."),
         Tr::tr("It did not take function 06, so single values are written with function 16.")},
        {"takesFunction16", &Traits::takesFunction16, Tr::tr("It takes block writes (function 16)."),
         Tr::tr("It did not take a block write (function 16), so values are written one by one.")},
        {"writesShowLate", &Traits::writesShowLate, Tr::tr("A write takes a moment to show."),
         Tr::tr("A write shows at once.")},
        {"lockBarsWrites", &Traits::lockBarsWrites, Tr::tr("Its panel lock also bars writes from the bus."),
         Tr::tr("Its panel lock does not bar writes from the bus.")},
        {"timesInTenths", &Traits::timesInTenths, Tr::tr("It keeps segment times in tenths."),
         Tr::tr("It keeps segment times in whole units, so a recipe's times are rounded.")},
        {"countdownInTenths", &Traits::countdownInTenths, Tr::tr("Its countdown falls in tenths."),
         Tr::tr("Its countdown falls in whole units.")},
        {"svMoves", &Traits::svMoves, Tr::tr("Its SV moves during a ramp."),
         Tr::tr("The SV that can be read stands still during a ramp.")},
        {"svInTenths", &Traits::svInTenths, Tr::tr("Its SV moves in tenths of a degree."),
         Tr::tr("Its SV moves in whole degrees.")},
        {"svMovesOften", &Traits::svMovesOften, Tr::tr("Its SV moves more often than once a minute."),
         Tr::tr("Its SV moves only once a minute.")},
        {"zeroTimeEndsGroup", &Traits::zeroTimeEndsGroup, Tr::tr("A segment with a time of 0 ends its program."),
         Tr::tr("A segment with a time of 0 is a jump.")},
        {"bandHoldsRamps", &Traits::bandHoldsRamps, Tr::tr("Its wait band holds ramps as well as soaks."),
         Tr::tr("Its wait band does not hold ramps.")},
        {"runsWhileHolding", &Traits::runsWhileHolding,
         Tr::tr("While it holds the last SV after a program (END 1), it reads as running."),
         Tr::tr("While it holds the last SV after a program (END 1), it reads as stopped.")},
        {"firstSegmentFromPv", &Traits::firstSegmentFromPv,
         Tr::tr("On a start from PV, its first segment runs from PV for its whole time."),
         Tr::tr("On a start from PV, it passes over what lies below PV.")},
    };
}

} // namespace

QStringList Traits::inWords(const Model &model) const
{
    QStringList sentences;
    if (timeUnit)
        sentences << fill(Tr::tr("While CT reads 0, its programs count in %1, as was confirmed."), toString(*timeUnit));
    if (longestRead)
        sentences << fill(Tr::tr("It answers reads of at most %1 registers, so longer ones are split."), *longestRead);
    QStringList names;
    for (const int address : refusedRegisters)
        names << (model.at(address) != nullptr ? model.at(address)->name : QString::number(address));
    if (!names.isEmpty())
        sentences << fill(Tr::tr("It refuses to be asked for %1."), names.join(", "));
    for (const TraitFlag &flag : traitFlags()) {
        if (this->*flag.member != Seen::Unknown)
            sentences << (this->*flag.member == Seen::Yes ? flag.ifYes : flag.ifNo);
    }
    return sentences;
}

QJsonObject Traits::toJson() const
{
    QJsonArray refused;
    for (const int address : refusedRegisters)
        refused << address;
    QJsonObject json{{"timeUnit", timeUnit ? QJsonValue(unitKey(*timeUnit)) : QJsonValue()},
                     {"longestRead", longestRead ? QJsonValue(*longestRead) : QJsonValue()},
                     {"refusedRegisters", refused}};
    for (const TraitFlag &flag : traitFlags())
        json[flag.key] = this->*flag.member == Seen::Unknown ? QJsonValue() : this->*flag.member == Seen::Yes;
    return json;
}

Traits Traits::in(const JsonNode &node, const QStringList &others)
{
    constexpr int kLongestModbusRead = 125;
    Traits traits;
    node.allowOnly(traits.toJson().keys() + others);
    if (node["timeUnit"].exists())
        traits.timeUnit = node["timeUnit"].oneOf<TimeUnit>({unitKey(TimeUnit::Seconds), unitKey(TimeUnit::Minutes)});
    if (node["longestRead"].exists())
        traits.longestRead = node["longestRead"].integer(1, kLongestModbusRead);
    for (const JsonNode &address : node["refusedRegisters"].optionalItems(kMostRefusedRegisters))
        traits.refusedRegisters.insert(address.integer(0, UINT16_MAX));
    for (const TraitFlag &flag : traitFlags()) {
        if (node[flag.key].exists())
            traits.*flag.member = seenAs(node[flag.key].flagOr(false));
    }
    return traits;
}

} // namespace rampsoak
