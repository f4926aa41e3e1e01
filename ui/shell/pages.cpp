#include "shell/pages.h"

#include "base/text.h"

#include <algorithm>

namespace rampsoak::ui {

const std::vector<PageInfo> &allPages()
{
    static const std::vector<PageInfo> pages{
        {Page::Overview, Scope::Plant, "pageOverview", Tr::tr("Overview"), "layout-grid"},
        {Page::Trends, Scope::Plant, "pageTrends", Tr::tr("Trends"), "chart-line"},
        {Page::Alarms, Scope::Plant, "pageAlarms", Tr::tr("Alarms"), "bell"},
        {Page::Runs, Scope::Plant, "pageRuns", Tr::tr("Runs"), "clipboard-list"},
        {Page::Recipes, Scope::Plant, "pageRecipes", Tr::tr("Recipes"), "book-open"},
        {Page::Backups, Scope::Plant, "pageBackups", Tr::tr("Backups"), "archive"},
        {Page::Run, Scope::Station, "pageRun", Tr::tr("Run", "the page of a station"), "flame"},
        {Page::Programs, Scope::Station, "pagePrograms", Tr::tr("Programs"), "list-ordered"},
        {Page::Parameters, Scope::Station, "pageParameters", Tr::tr("Parameters"), "sliders-horizontal"},
        {Page::Furnace, Scope::Station, "pageFurnace", Tr::tr("Furnace"), "thermometer"},
        {Page::Bus, Scope::Bus, "pageBus", Tr::tr("Settings and diagnostics"), "activity"}};
    return pages;
}

const PageInfo &infoOf(Page page)
{
    return *std::ranges::find(allPages(), page, &PageInfo::page);
}

} // namespace rampsoak::ui
