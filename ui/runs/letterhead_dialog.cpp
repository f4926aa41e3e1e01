#include "runs/letterhead_dialog.h"

#include "paper/letterhead.h"
#include "widgets/dialogs.h"

#include <QFormLayout>
#include <QLineEdit>

namespace rampsoak::ui {

namespace {

class LetterheadDialog final : public Form
{
public:
    LetterheadDialog(QWidget *parent, const Letterhead &before)
        : Form(parent, Tr::tr("Letterhead"), Tr::tr("Save")), m_company(new QLineEdit(before.company)),
          m_address(new QLineEdit(before.address))
    {
        m_company->setObjectName("company");
        m_address->setObjectName("address");
        for (QLineEdit *field : {m_company, m_address})
            field->setMaxLength(Letterhead::kLongestText);
        m_picture->setFixedSize(kShown);
        auto *form = new QFormLayout;
        form->addRow(Tr::tr("&Company"), m_company);
        form->addRow(Tr::tr("&Address"), m_address);
        form->addRow(Tr::tr("Logo"),
                     row({m_picture, nullptr, button(Tr::tr("C&hoose…"), "chooseLogo", [this] { choose(); }),
                          button(Tr::tr("&Remove"), "removeLogo", [this] { showLogo({}); })}));
        body().addLayout(form);
        body().addWidget(m_problem->wrapped());
        explain(Tr::tr("These head every certificate that is saved from now on."));
        showLogo(before.logo);
        m_company->setFocus();
        fit(76);
    }

    [[nodiscard]] Letterhead letterhead() const
    {
        return {m_company->text().trimmed(), m_address->text().trimmed(), m_logo};
    }

private:
    static constexpr QSize kShown{200, 64};

    Task<> choose()
    {
        const QString path =
            co_await pickFileToOpen(this, Tr::tr("Logo"), Tr::tr("Pictures (*.png *.jpg *.jpeg *.svg)"));
        const Result<QImage> logo = path.isEmpty() ? Result<QImage>(m_logo) : readLogo(path);
        m_problem->setText(logo ? QString() : flagged(logo.error().text()));
        showLogo(logo.value_or(m_logo));
    }

    void showLogo(const QImage &logo)
    {
        m_logo = logo;
        if (logo.isNull()) {
            m_picture->setText(Tr::tr("none"));
            return;
        }
        QPixmap shown = QPixmap::fromImage(
            logo.scaled(kShown * devicePixelRatioF(), Qt::KeepAspectRatio, Qt::SmoothTransformation));
        shown.setDevicePixelRatio(devicePixelRatioF());
        m_picture->setPixmap(shown);
    }

    QLineEdit *m_company;
    QLineEdit *m_address;
    Label *m_picture = new Label({}, Ink::Faint);
    Label *m_problem = new Label({}, Ink::Trouble);
    QImage m_logo;
};

} // namespace

Work changeLetterhead(JobBar &bar, QString dataFolder)
{
    RS_CO_LET(before, readLetterhead(dataFolder));
    auto *dialog = new LetterheadDialog(&bar, before);
    const Pending<std::optional<Letterhead>> asking =
        dialog->await<Letterhead>([dialog] { return dialog->letterhead(); });
    const std::optional<Letterhead> wanted = co_await asking;
    if (!wanted)
        co_return QString();
    RS_CO_TRY(saveLetterhead(dataFolder, *wanted));
    co_return Tr::tr("The letterhead is saved.");
}

} // namespace rampsoak::ui
