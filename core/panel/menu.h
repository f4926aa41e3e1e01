// The front panel's menus as a state machine, driven by the model file. No I/O: it says what to read and to send.
#pragma once

#include "panel/digit_editor.h"
#include "panel/key_pad.h"
#include "station/status.h"

namespace rampsoak {

/// What a key asks of the controller.
struct PanelRequest {
    enum Kind : std::uint8_t { Write, Start, Pause, Resume, Jump, Stop };
    Kind kind = Write;
    const Parameter *parameter = nullptr;
    double value = 0; ///< To write, or the segment to jump to.
};

struct PanelDisplay {
    QString upper;
    QString lower;
    QString window;        ///< The third display, where there is one.
    unsigned blinking = 0; ///< Digits of the lower display; bit 0 is the last.
    bool isFault = false;  ///< The upper display spells a fault of PV.
};

/// Each call takes the station as it is known now, which must include addressesWanted() for the menu to show values.
class Menu
{
public:
    /// The model must have a panel.
    Menu(ModelPtr model, TemperatureUnit unit);

    std::optional<PanelRequest> use(KeyUse key, const Status &station);
    /// Drops any edit, and returns to the main display.
    void goHome();

    [[nodiscard]] PanelDisplay display(const Status &station) const;
    /// What the item on display and the lamps need, beyond a station's polled status.
    [[nodiscard]] std::set<int> addressesWanted() const;
    /// What the gesture does on the main display in this state.
    [[nodiscard]] std::optional<PanelCommand> commandFor(Gesture gesture, const Status &station) const;

    [[nodiscard]] const ModelPtr &model() const { return m_model; }
    [[nodiscard]] const PanelDesign &design() const { return m_design; }
    [[nodiscard]] TemperatureUnit unit() const { return m_unit; }
    [[nodiscard]] int level() const { return m_level; }
    [[nodiscard]] const MenuLevel &levelDesign() const { return m_design.levels.at(m_level - 1); }
    /// Null on the main display.
    [[nodiscard]] const MenuItem *item() const;
    /// What the lower display shows. Null for a panel-only item.
    [[nodiscard]] const Parameter *shownParameter(const Status &station) const;
    [[nodiscard]] const std::optional<DigitEditor> &editor() const { return m_editor; }

private:
    std::optional<PanelRequest> useInEdit(Gesture gesture);
    std::optional<PanelRequest> useOnMain(Gesture gesture, const Status &station);
    void beginEdit(const Status &station);
    void enter(int level);
    void next(const Values &values);
    void jumpTen(int direction);
    [[nodiscard]] QString windowText(const Status &station) const;

    ModelPtr m_model;
    const PanelDesign &m_design;
    TemperatureUnit m_unit;
    int m_level = 1;
    int m_index = -1; ///< In the level's items; -1 is the main display.
    std::optional<DigitEditor> m_editor;
    bool m_showsOutput = false;
    int m_window = 0;
};

} // namespace rampsoak
