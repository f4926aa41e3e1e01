// Setting up the alerts and the status page, which the engine of the data folder takes up by itself.
#include "chosen_history.h"
#include "commands.h"

#include "alerts/sending.h"
#include "base/settings_text.h"
#include "web/page_settings.h"

namespace rampsoak::cli {

namespace {

Result<alerts::Settings> changedAlerts(alerts::Settings settings, const Options &options)
{
    if (options.command == "alerts set")
        return settings.with(options.arguments);
    const QString name = options.arguments.front();
    RS_TRY(settings.secrets.set(name, {}));
    if (options.forget)
        return settings;
    RS_LET(text, readSecret(name + ':'));
    if (text.isEmpty())
        return fail(ErrorKind::Input, Tr::tr("Nothing was given."), Tr::tr("To remove a secret, add --forget."));
    RS_TRY(settings.secrets.set(name, text));
    return settings;
}

} // namespace

Outcome alertsCommand(Context &context)
{
    const Options &options = context.options;
    RS_CO_LET(settings, alerts::readSettings(options.dataFolder));
    if (options.command != "alerts list") {
        RS_CO_LET(changed, changedAlerts(settings, options));
        RS_CO_TRY(alerts::saveSettings(options.dataFolder, settings = changed));
        context.log({Tr::tr("The settings of the alerts were changed.")});
    }
    QJsonObject json = settings.toJson();
    std::vector<QStringList> rows = options.command == "alerts secret" ? std::vector<QStringList>() : settingRows(json);
    const QJsonObject secrets = settings.secrets.toJson();
    for (const QString &name : alerts::Secrets::names()) {
        json[name] = !secrets[name].toString().isEmpty();
        rows.push_back({name, json.value(name).toBool() ? Tr::tr("(saved)") : Tr::tr("(none)")});
    }
    const auto isOn = [&](alerts::Channel channel) { return alerts::isOn(channel, settings); };
    const std::vector<engine::VisitPtr> engines = co_await context.enginesOfFolder();
    if (!std::ranges::any_of(alerts::kChannels, isOn))
        note(Tr::tr("Neither email nor a webhook nor a heartbeat is turned on."));
    else if (engines.empty())
        warn("rampsoak-cli",
             fill(Tr::tr("No engine records into %1, so nothing is sent until one does."), options.dataFolder));
    co_return finish(options, json, rows);
}

Outcome testAlertsCommand(Context &context)
{
    const std::vector<engine::VisitPtr> engines = co_await context.enginesOfFolder();
    const engine::Wish test = engine::TestAlerts();
    if (engines.empty()) {
        warn("rampsoak-cli",
             fill(Tr::tr("No engine records into %1, so nothing is sent until one does."), context.options.dataFolder));
        RS_CO_TRY(alerts::sendTest(context.options.dataFolder, context.progress));
    } else {
        RS_CO_TRY(co_await engines.front()->askWithin(test, 10 * engine::kLongestAnswer));
    }
    co_return finish(context.options, {{"sent", true}},
                     {{Tr::tr("Each server took the test. Check that it arrives.")}});
}

Outcome pageCommand(Context &context)
{
    const Options &options = context.options;
    RS_CO_LET(settings, web::readPageSettings(options.dataFolder));
    if (options.command != "page list") {
        const bool replacesToken = options.command == "page token";
        settings.token = replacesToken ? QString() : settings.token;
        RS_CO_LET(changed, settings.with(options.arguments));
        RS_CO_LET(saved, web::savePageSettings(options.dataFolder, changed));
        settings = saved;
        context.log({replacesToken ? Tr::tr("The status page has a new link.")
                                   : Tr::tr("The settings of the status page were changed.")});
    }
    QJsonObject json = settings.toJson();
    std::vector<QStringList> rows = settingRows(json);
    json["link"] = settings.isOn ? QJsonValue(settings.link()) : QJsonValue();
    if (settings.isOn) {
        rows.push_back({"link", settings.link()});
        note(settings.exposure());
        const std::vector<engine::VisitPtr> engines = co_await context.enginesOfFolder();
        if (engines.empty())
            warn("rampsoak-cli", fill(Tr::tr("No engine records into %1, so the page is not served until one does."),
                                      options.dataFolder));
    }
    co_return finish(options, json, rows);
}

} // namespace rampsoak::cli
