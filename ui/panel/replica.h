// The front panel as a widget: it scales the face, and works its keys by mouse and keyboard.
#pragma once

#include "panel/face.h"

#include <QTimer>
#include <QWidget>

namespace rampsoak::ui {

class Replica : public QWidget
{
    Q_OBJECT

public:
    Replica();

    /// Nothing is drawn for a null model, or one with no panel.
    void setFace(const ModelPtr &model, FaceState state);
    [[nodiscard]] const FaceState &state() const { return m_state; }
    [[nodiscard]] QPoint centreOf(Key key) const;
    [[nodiscard]] QSize sizeHint() const override { return {300, 300}; }

Q_SIGNALS:
    void used(rampsoak::KeyUse key);

private:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void keyReleaseEvent(QKeyEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;

    [[nodiscard]] const PanelDesign *design() const { return m_model && m_model->panel ? &*m_model->panel : nullptr; }
    [[nodiscard]] QTransform faceToWidget() const;
    [[nodiscard]] std::optional<Key> keyAt(QPointF position) const;
    [[nodiscard]] std::optional<Key> keyFor(const QKeyEvent &event) const;
    [[nodiscard]] QString tipAt(QPointF position) const;
    void press(Key key, bool withSet);
    void letGo();

    ModelPtr m_model;
    FaceState m_state;
    SystemClock m_clock;
    KeyPad m_pad;
    std::optional<Key> m_clicked;
};

} // namespace rampsoak::ui
