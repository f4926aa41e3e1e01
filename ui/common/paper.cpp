#include "common/paper.h"

#include "base/text_file.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QPrintDialog>
#include <QPrinter>
#include <QTextDocument>

namespace rampsoak::ui {

namespace {

constexpr QMarginsF kMarginMillimetres(15, 15, 15, 15);

} // namespace

Drawing documentOf(const QString &html, const std::map<QString, QImage> &pictures)
{
    return [html, pictures](QPagedPaintDevice &paper) {
        paper.setPageMargins({}); // The document keeps margins of its own.
        QTextDocument document;
        QFont font;
        font.setPointSize(8);
        document.setDefaultFont(font);
        document.setDefaultStyleSheet(".grid td { border-bottom: 1px solid #ccc }");
        for (const auto &[name, picture] : pictures)
            document.addResource(QTextDocument::ImageResource, name, picture);
        document.setHtml("<body style='color:black'>" + html);
        document.print(&paper);
        return true;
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
    return saveFile(path, buffer.data());
}

void print(JobBar &bar, const Drawing &drawing)
{
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setPageMargins(kMarginMillimetres, QPageLayout::Millimeter);
    auto *dialog = new QPrintDialog(printer.get(), bar.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::finished, &bar, [&bar, printer, drawing](int result) {
        if (result == QDialog::Accepted && !drawing(*printer))
            bar.showError({ErrorKind::Input, Tr::tr("The printer cannot be used.")});
    });
    dialog->open();
}

} // namespace rampsoak::ui
