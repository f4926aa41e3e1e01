#include "widgets/icons.h"

#include "base/text.h"

#include <QApplication>
#include <QBuffer>
#include <QFile>
#include <QIconEngine>
#include <QImageReader>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>

namespace rampsoak::ui {

namespace {

class LineIcon final : public QIconEngine
{
public:
    LineIcon(QString name, std::optional<Ink> ink) : m_name(std::move(name)), m_ink(ink) {}

    [[nodiscard]] QIconEngine *clone() const override { return new LineIcon(m_name, m_ink); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QPalette palette = QApplication::palette();
        const QColor usual = m_ink ? colour(*m_ink) : palette.color(QPalette::Text);
        const QString ink =
            (mode == QIcon::Disabled ? palette.color(QPalette::Disabled, QPalette::Text) : usual).name();
        const int side = std::min(size.width(), size.height());
        const QString key = fill("icon %1 %2 %3 %4", m_name, ink, size.width(), size.height());
        QPixmap made;
        QFile file(fill(":/icons/%1.svg", m_name));
        if (QPixmapCache::find(key, &made) || !file.open(QIODevice::ReadOnly))
            return made;
        QByteArray svg = file.readAll().replace("currentColor", ink.toLatin1());
        QBuffer buffer(&svg);
        QImageReader reader(&buffer, "svg");
        reader.setScaledSize({side, side});
        made = QPixmap::fromImage(reader.read().copy({{}, size}));
        QPixmapCache::insert(key, made);
        return made;
    }

private:
    QString m_name;
    std::optional<Ink> m_ink;
};

} // namespace

QIcon lineIcon(const QString &name, std::optional<Ink> ink)
{
    return QIcon(new LineIcon(name, ink));
}

} // namespace rampsoak::ui
