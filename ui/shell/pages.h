// The window's pages, and what each is about.
#pragma once

#include <QString>

#include <vector>

namespace rampsoak::ui {

/// The first ten are in the order of their keys, Ctrl+1 to Ctrl+0. The window's settings keep the last page by this
/// number.
enum class Page : std::uint8_t {
    Overview,
    Run,
    Recipes,
    Programs,
    Trends,
    Alarms,
    Runs,
    Parameters,
    Backups,
    Bus,
    Furnace
};

/// What is selected on the left.
enum class Scope : std::uint8_t { Plant, Station, Bus };

struct PageInfo {
    Page page;
    Scope scope;
    const char *name; ///< For tests and assistive tools.
    QString title;
    QString icon;
};

/// In the order of their tabs.
const std::vector<PageInfo> &allPages();
const PageInfo &infoOf(Page page);

} // namespace rampsoak::ui
