// The centre of the window: the pages, with the tabs of those that belong to what is selected on the left.
#pragma once

#include "alarms/open_alarms.h"
#include "profile/document.h"
#include "shell/page_heading.h"

#include <QStackedWidget>
#include <QTabBar>

namespace rampsoak::ui {

class BackupPage;
class EditorPage;
class OverviewPage;
class ParametersPage;
class TrendsPage;

class PageArea : public QWidget
{
    Q_OBJECT

public:
    /// The window's commands that have a button on a page.
    struct Commands {
        QAction *sideList = nullptr;
        QAction *fullScreen = nullptr;
        std::vector<QAction *> ofBus;
    };

    PageArea(Plant &plant, OpenAlarms &alarms, Document &recipe, const Commands &commands);

    [[nodiscard]] Page page() const { return m_page; }
    [[nodiscard]] bool canShow(Page page) const;
    /// A station's page selects a station if none is. It passes over a page that cannot be shown now.
    void turnTo(Page page);
    /// To the page that it had last.
    void turnTo(Scope scope) { turnTo(m_lastOf.at(scope)); }
    /// With nothing around the page, which is then the trend or the wall view.
    void setBare(bool isBare);
    void openRecipe(const QString &path);
    void openBackup(const QString &path);
    [[nodiscard]] bool hasStagedChanges() const;

Q_SIGNALS:
    void turned(rampsoak::ui::Page page);
    /// Which stations are half restored, unless the Backups page is there to say so. Empty takes it back.
    void restoreBrokeOff(const QString &text);

private:
    void put(Page page, QWidget *widget);
    void putHistoryPages();
    void linkPages();
    void showTabs();
    void followPlant();
    void changeEvent(QEvent *event) override;

    Plant &m_plant;
    OpenAlarms &m_alarms;
    QAction *m_fullScreen;
    Page m_page = Page::Run;
    std::map<Scope, Page> m_lastOf{
        {Scope::Plant, Page::Overview}, {Scope::Station, Page::Run}, {Scope::Bus, Page::Bus}};
    std::map<Page, QWidget *> m_widgets;
    OverviewPage *m_overview;
    TrendsPage *m_trends = nullptr;
    EditorPage *m_editor;
    ParametersPage *m_parameters;
    BackupPage *m_backups;
    bool m_isHalfRestored = false;
    bool m_toldOfRestore = false;
    PageHeading *m_heading;
    QTabBar *m_tabs = new QTabBar;
    QFrame *m_rule = new QFrame;
    QStackedWidget *m_stack = new QStackedWidget;
};

} // namespace rampsoak::ui
