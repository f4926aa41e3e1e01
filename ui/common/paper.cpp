#include "common/paper.h"

#include "base/text_file.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QPrintDialog>
#include <QPrinter>

namespace rampsoak::ui {

namespace {

constexpr QMarginsF kMarginMillimetres(15, 15, 15, 15);

} // namespace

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
