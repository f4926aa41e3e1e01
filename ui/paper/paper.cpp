#include "paper/paper.h"

#include "base/text_file.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QTextDocument>

namespace rampsoak::ui {

namespace {

/// Qt names a glyph by the first code that has it, which for many common characters is the Kangxi radical of the same
/// shape. A search for the character would then find nothing. No length changes, so the file's offsets hold.
QByteArray withSearchableHanzi(QByteArray pdf)
{
    constexpr qsizetype kDigits = 4;
    for (qsizetype at = pdf.indexOf("beginbfrange"); at >= 0; at = pdf.indexOf("beginbfrange", at + 1)) {
        const qsizetype end = pdf.indexOf("endbfrange", at);
        for (qsizetype code = pdf.indexOf("<2F", at); code >= 0 && code < end; code = pdf.indexOf("<2F", code + 1)) {
            const QString plain = QString(QChar(pdf.mid(code + 1, kDigits).toUShort(nullptr, 16)))
                                      .normalized(QString::NormalizationForm_KC);
            if (plain.size() == 1 && plain.front().unicode() > 0x2FFF)
                pdf.replace(code + 1, kDigits, QByteArray::number(plain.front().unicode(), 16).toUpper());
        }
    }
    return pdf;
}

} // namespace

Drawing documentOf(const QString &html, const std::map<QString, QImage> &pictures, const Cover &cover)
{
    return [html, pictures, cover](QPagedPaintDevice &paper) {
        QTextDocument document;
        QFont font;
        font.setPointSize(8);
        document.setDefaultFont(font);
        document.setDefaultStyleSheet(
            ".grid td { border-bottom: 1px solid #ccc; vertical-align: middle; padding-right: 5px } "
            "h3 { margin-top: 8px; margin-bottom: 2px } p { margin-top: 2px; margin-bottom: 4px }");
        for (const auto &[name, picture] : pictures)
            document.addResource(QTextDocument::ImageResource, name, picture);
        document.setHtml("<body style='color:black'>" + html);
        return printPages(document, paper, cover);
    };
}

QString tagged(const QString &tag, const QString &text)
{
    return fill("<%1>%2</%3>", tag, text.toHtmlEscaped(), tag.section(' ', 0, 0));
}

QString tableStart(bool onNewPage)
{
    return fill("<table width=100% class=grid cellpadding=2 style='border-collapse:collapse; margin-bottom:10px; "
                "page-break-before:%1'>",
                QString(onNewPage ? "always" : "auto"));
}

Result<> savePdf(const QString &path, const QString &title, const Drawing &drawing)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageSize(QPageSize::A4);
    writer.setPageMargins(kMarginMillimetres, QPageLayout::Millimeter);
    writer.setTitle(title);
    drawing(writer);
    return saveFile(path, withSearchableHanzi(buffer.data()));
}

} // namespace rampsoak::ui
