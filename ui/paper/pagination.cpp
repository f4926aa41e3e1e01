#include "paper/pagination.h"

#include <QAbstractTextDocumentLayout>
#include <QGuiApplication>
#include <QPagedPaintDevice>
#include <QPainter>
#include <QScreen>
#include <QTextTable>

#include <cmath>
#include <utility>

namespace rampsoak::ui {

namespace {

constexpr double kMarginInches = 2 / 2.54;

class Pages
{
public:
    Pages(QTextDocument &document, QPagedPaintDevice &paper)
        : m_document(document), m_layout(*document.documentLayout()), m_height(paper.height()),
          m_margin(kMarginInches * paper.logicalDpiY()),
          m_scale(paper.logicalDpiY() / QGuiApplication::primaryScreen()->logicalDotsPerInchY())
    {
        m_layout.setPaintDevice(&paper);
        QTextFrameFormat format = document.rootFrame()->frameFormat();
        format.setMargin(m_margin / m_scale);
        document.rootFrame()->setFrameFormat(format);
        document.setPageSize(QSizeF(paper.width(), m_height));
    }

    /// From the top down, as each mend moves all below it.
    void mendBreaks()
    {
        QTextBlock heading;
        for (QTextFrame::iterator item = m_document.rootFrame()->begin(); !item.atEnd(); ++item) {
            auto *table = qobject_cast<QTextTable *>(item.currentFrame());
            const QTextBlock block = item.currentBlock();
            if (table == nullptr && block.text().isEmpty()) // Qt puts an empty block on each side of a table.
                continue;
            const int firstRow = table != nullptr ? std::min(table->format().headerRowCount(), table->rows() - 1) : 0;
            if (heading.isValid() && pageOf(areaOf(heading).top()) !=
                                         pageOf((table != nullptr ? areaOf(*table, firstRow) : areaOf(block)).bottom()))
                breakBefore(heading);
            for (int row = firstRow + 1; table != nullptr && row < table->rows(); ++row)
                keepWhole(*table, row);
            heading = block.isValid() && block.blockFormat().headingLevel() > 0 ? block : QTextBlock();
        }
    }

    void paint(QPainter &painter, QPagedPaintDevice &paper, const Cover &cover) const
    {
        const QPageRanges wanted = paper.pageRanges();
        const int firstNumber = cover ? 2 : 1;
        bool isFirst = true;
        if (cover && (wanted.isEmpty() || wanted.contains(1))) {
            cover(painter, QRectF(0, 0, paper.width(), m_height).adjusted(m_margin, m_margin, -m_margin, -m_margin));
            isFirst = false;
        }
        for (int page = 0; page < m_document.pageCount(); ++page) {
            if (!wanted.isEmpty() && !wanted.contains(page + firstNumber))
                continue;
            if (!std::exchange(isFirst, false))
                paper.newPage();
            QAbstractTextDocumentLayout::PaintContext context;
            context.clip = QRectF({0, page * m_height}, m_document.pageSize());
            context.palette.setColor(QPalette::Text, Qt::black);
            painter.save();
            painter.translate(0, -context.clip.top());
            painter.setClipRect(context.clip);
            m_layout.draw(&painter, context);
            painter.restore();
            painter.setFont(m_document.defaultFont());
            painter.drawText(QRectF(0, m_height - m_margin, paper.width() - m_margin, m_margin / 2),
                             Qt::AlignRight | Qt::AlignVCenter, QString::number(page + firstNumber));
        }
    }

private:
    [[nodiscard]] int pageOf(double y) const { return static_cast<int>(y / m_height); }
    /// Of its lines: the block's own rectangle begins above a page break that they were moved past.
    [[nodiscard]] QRectF areaOf(const QTextBlock &block) const
    {
        const QPointF origin = m_layout.blockBoundingRect(block).topLeft();
        const QTextLayout &lines = *block.layout();
        if (lines.lineCount() == 0)
            return {};
        return lines.lineAt(0).rect().united(lines.lineAt(lines.lineCount() - 1).rect()).translated(origin);
    }
    [[nodiscard]] QRectF areaOf(const QTextTable &table, int row) const
    {
        QRectF area;
        for (int column = 0; column < table.columns(); ++column) {
            const QTextTableCell cell = table.cellAt(row, column);
            area |= areaOf(cell.firstCursorPosition().block()) | areaOf(cell.lastCursorPosition().block());
        }
        return area;
    }

    static void breakBefore(const QTextBlock &block)
    {
        QTextBlockFormat format;
        format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
        QTextCursor(block).mergeBlockFormat(format);
    }

    /// A row cannot ask for a page break, but Qt moves one of which no line fits. So the row above takes up the room.
    void keepWhole(const QTextTable &table, int row) const
    {
        const QRectF area = areaOf(table, row);
        const int page = pageOf(area.top());
        const double room = ((page + 1) * m_height) - m_margin - area.top();
        if (pageOf(area.bottom()) == page || room > m_height / 4)
            return;
        for (int column = 0; column < table.columns(); ++column) {
            QTextTableCell above = table.cellAt(row - 1, column);
            QTextTableCellFormat format = above.format().toTableCellFormat();
            format.setBottomPadding(std::floor(room / m_scale) - table.format().cellPadding());
            above.setFormat(format);
        }
    }

    QTextDocument &m_document;
    QAbstractTextDocumentLayout &m_layout;
    double m_height;
    double m_margin;
    double m_scale; ///< The paper's dots in one pixel of a format.
};

} // namespace

bool printPages(QTextDocument &document, QPagedPaintDevice &paper, const Cover &cover)
{
    paper.setPageMargins({});
    QPainter painter(&paper);
    if (!painter.isActive())
        return false;
    Pages pages(document, paper);
    pages.mendBreaks();
    pages.paint(painter, paper, cover);
    return true;
}

} // namespace rampsoak::ui
