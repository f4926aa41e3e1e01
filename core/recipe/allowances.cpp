#include "recipe/allowances.h"

#include "base/number.h"

#include <cmath>

namespace rampsoak {

namespace {

struct AllowanceField {
    const char *name;
    double Allowances::*member;
    bool isCount;
};

constexpr std::array<AllowanceField, 4> kAllowanceFields{{{"wildReadings", &Allowances::wildReadings, true},
                                                          {"wildRate", &Allowances::wildRate, false},
                                                          {"gaps", &Allowances::gaps, true},
                                                          {"gapSeconds", &Allowances::gapSeconds, false}}};

QStringList allowanceNames()
{
    QStringList names;
    std::ranges::transform(kAllowanceFields, std::back_inserter(names), &AllowanceField::name);
    return names;
}

Result<double> checkAllowance(const AllowanceField &field, double value)
{
    if (value >= 0 && value <= Allowances::kLargest && (!field.isCount || value == std::floor(value)))
        return value;
    return fail(ErrorKind::Input, fill(field.isCount ? Tr::tr("Expected a whole number from 0 to %1.")
                                                     : Tr::tr("Expected a number from 0 to %1."),
                                       Allowances::kLargest));
}

} // namespace

Allowances Allowances::in(const JsonNode &node)
{
    Allowances allowances;
    if (!node.exists())
        return allowances;
    for (const AllowanceField &field : kAllowanceFields) {
        if (const JsonNode given = node[field.name]; given.exists())
            allowances.*field.member = given.take(checkAllowance(field, given.number()));
    }
    node.allowOnly(allowanceNames());
    return allowances;
}

Result<Allowances> Allowances::with(const QString &changes) const
{
    Allowances changed = *this;
    if (changes.trimmed().toLower() == "none") {
        changed.wildReadings = changed.gaps = 0;
        return changed;
    }
    for (const QString &change : changes.split(',')) {
        const auto *const field = std::ranges::find_if(kAllowanceFields, [&](const AllowanceField &one) {
            return change.section('=', 0, 0).trimmed().compare(one.name, Qt::CaseInsensitive) == 0;
        });
        if (field == kAllowanceFields.end() || !change.contains('='))
            return fail(ErrorKind::Input, fill(Tr::tr("%1 is not of the form NAME=VALUE."), quoted(change)),
                        fill(Tr::tr("The names are: %1."), allowanceNames().join(", ")));
        RS_LET(number, within(field->name, parseNumber(change.section('=', 1))));
        RS_LET(value, within(field->name, checkAllowance(*field, number)));
        changed.*field->member = value;
    }
    return changed;
}

QJsonObject Allowances::toJson() const
{
    QJsonObject json;
    for (const AllowanceField &field : kAllowanceFields)
        json[field.name] = this->*field.member;
    return json;
}

QString Allowances::inWords(const QString &unit) const
{
    const QString wild =
        wildReadings > 0
            ? fill(Tr::tr("Lone readings that jump by over %2 %3 a second are passed over, up to %1 in a soak."),
                   wildReadings, wildRate, unit)
            : Tr::tr("Every reading counts.");
    const QString lost = gaps > 0 && gapSeconds > 0
                             ? fill(Tr::tr("Gaps of up to %2 s are allowed, up to %1 in a soak."), gaps, gapSeconds)
                             : Tr::tr("No gap is allowed in a soak.");
    return wild + ' ' + lost;
}

} // namespace rampsoak
