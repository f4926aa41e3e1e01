// The controller's segment slots, drawn as the groups that they form.
#pragma once

#include "recipe/program.h"

#include <QWidget>

namespace rampsoak::ui {

class MemoryMap : public QWidget
{
    Q_OBJECT

public:
    struct Content {
        int slotCount = 0;
        std::vector<Group> groups;
        int selected = 0; ///< CAL.
        int running = 0;  ///< SN; 0 while stopped.
        std::set<int> unfinished;
        bool operator==(const Content &) const = default;
    };

    MemoryMap();
    void setContent(const Content &content);

Q_SIGNALS:
    void groupClicked(int index);

private:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    [[nodiscard]] QRectF cell(int segment) const;
    [[nodiscard]] int groupOf(int segment) const;

    Content m_content;
};

} // namespace rampsoak::ui
