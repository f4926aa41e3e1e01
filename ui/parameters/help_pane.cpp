#include "parameters/help_pane.h"

#include "model/limits.h"
#include "panel/explanation.h"

namespace rampsoak::ui {

namespace {

QString joined(QStringList parts, const QString &between)
{
    parts.removeAll(QString());
    return parts.join(between);
}

QString helpOn(const SheetCell &cell)
{
    const Draft &draft = cell.draft();
    const Parameter &parameter = *cell.parameter;
    const Result<> editable = draft.checkEditable(parameter);
    const QString allowed = editable ? allowedText(draft.staged(), parameter, draft.unit()) : QString();
    return joined({parameter.help, allowed.isEmpty() ? QString() : fill(HelpPane::tr("Allowed: %1."), allowed),
                   editable ? QString() : editable.error().text()},
                  "\n");
}

QString detailsOf(const SheetCell &cell)
{
    const Parameter &parameter = *cell.parameter;
    const QString place =
        fill(HelpPane::tr("Register %1, ×%2"), parameter.address, cell.draft().staged().scale(parameter));
    return joined({placeOnPanel(cell.draft().model(), parameter), joined({place, remarksOn(parameter)}, ", ") + '.'},
                  "\n");
}

} // namespace

HelpPane::HelpPane()
{
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(letterWidth(*this) * 34);
    auto *content = new QWidget;
    auto *layout = new QVBoxLayout(content);
    layout->setContentsMargins(6, 0, 0, 0);
    for (QWidget *part :
         std::initializer_list<QWidget *>{m_title->scaled(1.08, true)->wrapped(), m_trouble->wrapped(),
                                          m_help->wrapped(), m_diagram, m_caption->wrapped(), m_details->wrapped()})
        layout->addWidget(part);
    layout->addStretch();
    setWidget(content);
    content->setAutoFillBackground(false);
    viewport()->setAutoFillBackground(false);
    showCell({});
}

void HelpPane::showCell(const SheetCell &cell)
{
    QStringList texts{{},
                      {},
                      tr("Choose a parameter to see what it does. Type over a value to stage a change; nothing is "
                         "written until you have reviewed it."),
                      {},
                      {}};
    if (cell.parameter != nullptr) {
        const QString trouble = cell.trouble().isEmpty() ? cell.column->problem : cell.trouble();
        texts = {cell.parameter->name + ": " + cell.parameter->title, trouble.isEmpty() ? trouble : flagged(trouble),
                 helpOn(cell),
                 m_diagram->explain(cell.draft().staged(), *cell.parameter, toString(cell.draft().unit())),
                 detailsOf(cell)};
    } else {
        m_diagram->clear();
    }
    if (const SheetRow *row = cell.row; row != nullptr && cell.parameter == nullptr) {
        texts = {row->name() + ": " + row->title(),
                 {},
                 row->help(),
                 {},
                 row->panelOnly != nullptr
                     ? tr("Panel only: it has no register.") + ' ' + placeOnPanel(*row->model, *row->panelOnly)
                     : tr("This station has no register for it.")};
    }
    for (Label *label : {m_title, m_trouble, m_help, m_caption, m_details}) {
        label->setText(texts.takeFirst());
        label->setHidden(label->text().isEmpty());
    }
}

} // namespace rampsoak::ui
