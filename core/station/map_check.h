// Finds out which register holds each inferred item, from what a user reads on the real panel. It only reads.
#pragma once

#include "bus/device.h"
#include "model/register_map.h"

namespace rampsoak {

/// Every register that may hold one of the items, and what their ranges depend on.
Task<Result<Values>> readForMapCheck(Device device, Progress progress = {});

class MapCheck
{
public:
    enum class Verdict : std::uint8_t { Confirmed, Corrected, NeedsChange, NoMatch };
    struct Finding {
        Verdict verdict = Verdict::NoMatch;
        QString text;
    };

    explicit MapCheck(ModelPtr model);

    /// The parameters to check, as the model had them at the start.
    [[nodiscard]] const std::vector<const Parameter *> &items() const { return m_items; }
    [[nodiscard]] const RegisterMap &map() const { return m_map; }
    /// With all that has been found so far.
    [[nodiscard]] const ModelPtr &corrected() const { return m_corrected; }

    /// Why the item's value is unlikely under the corrected map; empty if it is plausible.
    [[nodiscard]] QString doubtAbout(const Parameter &item, const Registers &registers) const;
    /// Its name, its meaning, its register and how it stands. What the register reads is left out, so that nobody
    /// copies it in place of looking at the panel.
    [[nodiscard]] QStringList cellsOf(const Parameter &item, const Registers &registers) const;
    /// The panel shows `shown` for the item while the station holds `registers`. One reading that only the expected
    /// register fits confirms it. A correction takes two different ones, so that a slip of the eye moves nothing.
    Finding observe(const Parameter &item, double shown, const Registers &registers);
    /// Takes back every confirmation.
    void startOver();

private:
    struct Place {
        int address = 0;
        int scale = 1;
    };
    struct Trail {
        std::vector<Place> places; ///< That fit all that was observed.
        std::set<double> shown;
    };

    [[nodiscard]] std::vector<Place> placesFor(const Parameter &item) const;
    [[nodiscard]] bool isTaken(int address, const Parameter &item) const;
    Finding settle(const Parameter &item, Place place);

    ModelPtr m_model;
    ModelPtr m_corrected;
    std::vector<const Parameter *> m_items;
    RegisterMap m_map;
    std::map<const Parameter *, Trail> m_trails;
};

} // namespace rampsoak
