// The description of a family's front panel: its lamps, its keys, and the menus that they lead through.
#pragma once

#include "model/parameter.h"

namespace rampsoak {

enum class Key : std::uint8_t { Set, Shift, Down, Up, Mode };

/// One use of the keys. The first five are single presses, in the order of Key.
enum class Gesture : std::uint8_t { Set, Shift, Down, Up, Mode, HoldSet, SetShift, SetDown, SetUp, UpDown };

/// What keys do on the main display. Several may share a gesture, as the program's state tells them apart.
enum class PanelCommand : std::uint8_t { Start, Pause, Resume, Skip, Stop, ShowOutput, NextWindow };

/// A menu item that has no register.
struct PanelItem {
    QString name;
    QString title;
    QString help;
    int level = 0;
};

/// It has a parameter or a panel-only item.
struct MenuItem {
    QString spelling; ///< As the panel names it.
    const Parameter *parameter = nullptr;
    const PanelItem *panelOnly = nullptr;
    const Parameter *onlyWhileZero = nullptr; ///< The menu passes over the item unless this one is 0.
};

struct MenuLevel {
    std::vector<MenuItem> items;
    int afterLast = 1;            ///< The level that SET leads to from the last item.
    std::map<Gesture, int> exits; ///< The level that each gesture leads to.
};

struct LampDesign {
    enum Kind : std::uint8_t { Output, AutoTune, Alarm, Manual, Program, Unreported };
    QString name;
    Kind kind = Unreported;
    int alarm = 0; ///< From 1.
    QString help;
};

struct PanelDesign {
    QString label;
    std::vector<Key> keys;
    std::vector<LampDesign> lamps;
    bool hasOutputBar = false;
    bool hasOutputWindow = false; ///< A third display, for MV or the segment.
    int idleSeconds = 0;          ///< Until it returns to the main display by itself; 0 for never.
    QString caveat;               ///< What the manual leaves unclear about the keys.
    // What the PV display spells in place of a value.
    QString overRange;
    QString underRange;
    QString sensorFault;
    std::map<PanelCommand, Gesture> commands;
    std::vector<MenuLevel> levels; ///< Level 1 begins with the main display, which is no item.
};

} // namespace rampsoak
