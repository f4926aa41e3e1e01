#include "base/settings_text.h"

#include "base/number.h"

namespace rampsoak {

namespace {

Result<QJsonValue> settingValue(const QJsonValue &old, const QString &text)
{
    const QString word = text.toLower();
    if (old.isDouble())
        return word == "off" ? QJsonValue(0) : parseNumber(text).map([](double number) { return QJsonValue(number); });
    if (!old.isBool())
        return text;
    if (word != "on" && word != "off")
        return fail(ErrorKind::Input, fill(Tr::tr("Expected on or off, not %1."), quoted(text)));
    return word == "on";
}

} // namespace

Result<QJsonObject> withChanges(QJsonObject settings, const QStringList &changes)
{
    const QStringList names = settings.keys();
    for (const QString &change : changes) {
        const QString typed = change.section('=', 0, 0).trimmed();
        const auto name = std::ranges::find_if(
            names, [&](const QString &known) { return known.compare(typed, Qt::CaseInsensitive) == 0; });
        if (name == names.end())
            return fail(ErrorKind::Input, fill(Tr::tr("There is no setting %1."), quoted(typed)),
                        fill(Tr::tr("It has: %1."), names.join(", ")));
        if (!change.contains('='))
            return fail(ErrorKind::Input, fill(Tr::tr("%1 needs a value, as in %1=…"), *name));
        RS_LET(value, within(*name, settingValue(settings.value(*name), change.section('=', 1).trimmed())));
        settings[*name] = value;
    }
    return settings;
}

std::vector<QStringList> settingRows(const QJsonObject &settings)
{
    std::vector<QStringList> rows;
    for (const QString &name : settings.keys()) {
        const QJsonValue value = settings[name];
        const QString flag = value.toBool() ? "on" : "off";
        rows.push_back({name, value.isBool()     ? flag
                              : value.isDouble() ? plainNumber(value.toDouble())
                                                 : value.toString()});
    }
    return rows;
}

} // namespace rampsoak
