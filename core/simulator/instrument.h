// One simulated controller with its furnace. All that differs between families comes from the model.
#pragma once

#include "simulator/alarm.h"
#include "simulator/control.h"
#include "simulator/furnace.h"
#include "simulator/trouble.h"

namespace rampsoak::sim {

class Instrument
{
public:
    /// Starts cold, with a type K input, a tuning that suits the furnace, and no program.
    Instrument(ModelPtr model, int station, const FurnaceDesign &design = {});
    ~Instrument() = default;
    Q_DISABLE_COPY_MOVE(Instrument)

    [[nodiscard]] int station() const { return m_station; }
    [[nodiscard]] const Model &model() const { return m_store.model(); }
    [[nodiscard]] const Store &store() const { return m_store; }
    [[nodiscard]] const ProgramEngine &program() const { return m_program; }
    [[nodiscard]] bool isAlarmOn(std::size_t index) const { return m_alarms.at(index).isOn(); }

    /// Unlisted addresses read 0.
    [[nodiscard]] Raw read(int address) const;
    [[nodiscard]] bool refusesAddress(int address) const;
    [[nodiscard]] bool refusesValue(const Parameter &parameter, Raw raw) const;
    /// From the bus. It stores the value and acts on it, unless the lock bars it.
    void write(const Parameter &parameter, Raw raw);

    /// As at the panel, by name, which takes more than a register can show. A name that the model lacks is passed over.
    void set(const QString &name, double value);
    [[nodiscard]] double get(const QString &name) const;
    /// Each step is a target, a time and an output limit.
    void setSegments(int first, const std::vector<std::array<double, 3>> &steps);

    /// Takes on what was read from another unit, with its temperature and the program that it was running.
    void load(const Registers &registers);

    /// Longer steps are quicker to work out, and suit a furnace that is only cooling.
    void advance(double seconds, double longestStep = 0.5);
    void settleAt(double temperature);
    void setSensorBroken(bool broken) { m_sensorBroken = broken; }
    /// In place of any that it had.
    void setTrouble(Trouble trouble);
    /// Added to the reading, as by noise on the sensor's wires.
    void setSpike(double degrees) { m_spike = degrees; }
    /// 1 is that of new elements.
    void setHeatingPower(double share) { m_heatingPower = share; }
    void setStation(int station) { m_station = station; }
    /// Off and on again. Only STA = 3 takes a program up again, and an SV that the bus wrote while SVSE was 0 is lost.
    void cutPower();

    Readings readings;

private:
    [[nodiscard]] std::optional<double> pv() const;
    [[nodiscard]] double powerFor(double output) const;
    [[nodiscard]] bool isSegmentTime(const Parameter &parameter) const;
    void take(const Parameter &parameter, Raw raw);
    void step(double seconds);
    double control(double seconds, double pv);
    double tune(double seconds, double sv, double pv, OutputLimits limits);
    void startProgram();
    void takeSensorRange(const Parameter &input);

    int m_station;
    Store m_store;
    Furnace m_furnace;
    ProgramEngine m_program{m_store, readings};
    Pid m_pid;
    std::optional<AutoTune> m_autoTune;
    std::vector<Alarm> m_alarms;
    bool m_sensorBroken = false;
    Trouble m_trouble = Trouble::None;
    double m_troubleSeconds = 0;
    double m_frozenAt = 0;
    double m_spike = 0;
    double m_heatingPower = 1;
    std::optional<Raw> m_keptSv; ///< What a power cut brings back, while the register holds an SV that was not kept.
};

} // namespace rampsoak::sim
