#include "console.h"

#include "base/number.h"
#include "model/catalog.h"

namespace rampsoak::sim {

QString Console::help()
{
    return "  fault FAULT         start a fault, written as for --fault\n"
           "  clear               end all faults\n"
           "  unplug, plug        take the port away, and bring it back\n"
           "  set N NAME=VALUE    change a value at station N's panel\n"
           "  warm N T            bring station N's furnace to T degrees at once\n"
           "  power N SHARE       give station N's elements that share of their power, such as 0.88\n"
           "  swap N MODEL        put a new controller of that model in station N's place\n"
           "  power-cut N         switch station N off and on\n"
           "  trouble N TROUBLE   give station N's furnace one of the troubles above\n"
           "  break-sensor N, mend-sensor N\n"
           "  quit\n";
}

Result<QString> Console::execute(const QString &command)
{
    const QStringList words = command.simplified().split(' ');
    const QString &verb = words.first();
    if (verb == "plug") {
        m_server.reset();
        RS_LET(server, m_plug());
        m_server = std::move(server);
        return m_server->port();
    }
    if (verb == "fault") {
        RS_LET(fault, parseFault(words.mid(1).join("")));
        m_line.faults().add(fault);
    } else if (verb == "unplug") {
        m_server.reset();
    } else if (verb == "clear") {
        m_line.faults().clear();
    } else if (verb == "quit") {
        QCoreApplication::quit();
    } else {
        return onInstrument(words);
    }
    return "ok";
}

Result<QString> Console::onInstrument(const QStringList &words)
{
    const QString &verb = words.first();
    if (!QStringList{"set", "warm", "power", "swap", "power-cut", "trouble", "break-sensor", "mend-sensor"}.contains(
            verb))
        return fail(ErrorKind::Input, fill("There is no command %1.", quoted(verb)), "Commands:\n" + help());
    Instrument *instrument = m_line.find(words.value(1).toInt());
    if (instrument == nullptr)
        return fail(ErrorKind::Input, fill("There is no station %1.", quoted(words.value(1))));
    if (verb == "set") {
        RS_LET(parameter, instrument->model().lookUp(words.value(2).section('=', 0, 0)));
        RS_LET(value, parseValue(*parameter, words.value(2).section('=', 1)));
        const bool fitsPanel = value >= 0 && value <= parameter->max.value_or(0) && value == std::round(value);
        if (!fitsPanel) // The panel takes whole numbers that the register cannot show.
            RS_TRY(toRaw(parameter->name, value, instrument->store().scale(*parameter)));
        instrument->set(parameter->name, value);
    } else if (verb == "warm") {
        RS_LET(temperature, parseNumber(words.value(2)));
        instrument->settleAt(std::clamp(temperature, -200.0, 3000.0));
    } else if (verb == "power") {
        RS_LET(share, parseNumber(words.value(2)));
        instrument->setHeatingPower(std::clamp(share, 0.0, 2.0));
    } else if (verb == "swap") {
        RS_LET(model, Catalog::builtIn().find(words.value(2)));
        const int station = instrument->station();
        m_line.remove(station);
        RS_TRY(m_line.add(model, station));
    } else if (verb == "trouble") {
        RS_LET(trouble, parseTrouble(words.value(2)));
        instrument->setTrouble(trouble);
    } else if (verb == "power-cut") {
        instrument->cutPower();
    } else {
        instrument->setSensorBroken(verb == "break-sensor");
    }
    return "ok";
}

} // namespace rampsoak::sim
