#include "profile/import_dialog.h"

#include "model/values.h"
#include "profile/curve_plot.h"
#include "profile/source_table.h"
#include "widgets/dialogs.h"
#include "widgets/widgets.h"

#include <QComboBox>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QRadioButton>
#include <QSplitter>

namespace rampsoak::ui {

namespace {

class ImportDialog final : public Form
{
    Q_DECLARE_TR_FUNCTIONS(ImportDialog)

public:
    ImportDialog(QWidget *parent, const QString &title, RecipeSource source, bool mayAdd)
        : Form(parent, title, tr("Import")), m_source(std::move(source))
    {
        body().addLayout(makeTools());
        body().addWidget(makeViews(), 1);
        m_choices->setObjectName("readings");
        m_choices->setAccessibleName(tr("The readings to choose from"));
        m_choices->setMaximumHeight(fontMetrics().lineSpacing() * 8);
        m_notes->setObjectName("importNotes");
        m_notes->setAccessibleName(tr("Notes on the import"));
        m_notes->setReadOnly(true);
        m_notes->setTabChangesFocus(true);
        m_notes->setMaximumHeight(fontMetrics().lineSpacing() * 6);
        for (QWidget *widget : std::vector<QWidget *>{m_message->wrapped(), m_choices, m_notes})
            body().addWidget(widget);
        m_adds->setObjectName("addsSteps");
        m_replaces->setObjectName("replacesSteps");
        body().addLayout(row({m_adds, m_replaces, nullptr}));
        (mayAdd ? m_adds : m_replaces)->setChecked(true);
        m_adds->setVisible(mayAdd);
        m_replaces->setVisible(mayAdd);
        fit(180, 42);

        connect(m_cells, &SourceTable::edited, this, [this] { read(); });
        connect(m_choices, &QListWidget::itemClicked, this, [this] { choose(m_choices->currentRow()); });
        connect(m_choices, &QListWidget::itemActivated, this, [this] { choose(m_choices->currentRow()); });
        read();
    }

    [[nodiscard]] Previewed outcome() const
    {
        return {m_reading.outcome.value_or(Imported()).recipe, m_replaces->isChecked()};
    }

private:
    QLayout *makeTools()
    {
        m_tables->setObjectName("importTable");
        m_tables->setPlaceholderText(tr("Choose one"));
        for (std::size_t index = 0; index < m_source.tables.size(); ++index)
            m_tables->addItem(fill("%1  %2", index + 1, tableTitle(m_source.tables[index])));
        Label *ofTables = labelFor(tr("&Schedule"), m_tables);
        for (QWidget *widget : std::vector<QWidget *>{ofTables, m_tables})
            widget->setHidden(m_source.tables.size() < 2);
        connect(m_tables, &QComboBox::activated, this, [this](int index) {
            m_options = {.table = QString::number(index + 1)};
            read();
        });
        QPushButton *reset = button(tr("&Forget my choices"), "forgetChoices", [this] {
            m_options = {};
            read();
        });
        reset->setAutoDefault(false);
        return row(
            {ofTables, m_tables,
             new Label(m_source.tables.empty()
                           ? QString()
                           : tr("Choose what each column is, untick a row, or double-click a cell to correct it."),
                       Ink::Faint),
             nullptr, reset});
    }

    QWidget *makeViews()
    {
        m_steps->setObjectName("preview");
        m_steps->alignRight({2, 3, 4, 5, 6});
        for (const auto &[ink, line] : {std::pair(Ink::Pv, Qt::SolidLine),
                                        {Ink::Caution, Qt::DashLine},
                                        {Ink::Mv, Qt::DotLine},
                                        {Ink::Faint, Qt::DashDotLine}})
            m_others.push_back(m_plot->addCurve({ink, line, 2}));
        m_plot->putLegendBelow();
        auto *result = new QSplitter(Qt::Vertical);
        result->addWidget(m_plot);
        result->addWidget(m_steps);
        result->setSizes({1000, 1000});
        auto *both = new QSplitter;
        both->addWidget(m_cells);
        both->addWidget(result);
        both->setSizes({1150, 1000});
        m_cells->setHidden(m_source.tables.empty());
        return both;
    }

    void choose(int index)
    {
        if (index < 0 || index >= std::ssize(m_reading.choices))
            return;
        m_options = m_reading.choices[index].options;
        read();
    }

    void read()
    {
        m_reading = readRecipe(m_source, m_options);
        m_tables->setCurrentIndex(m_options.table.isEmpty() ? -1 : static_cast<int>(m_reading.table));
        if (std::exchange(m_shown, m_reading.table) != m_reading.table && !m_source.tables.empty())
            m_cells->present(m_source.tables.at(m_reading.table), m_options);
        m_cells->setEnabled(m_source.tables.size() < 2 || !m_options.table.isEmpty());
        m_cells->showReading(m_reading.columns, !m_reading.choices.empty());
        showRecipe();
        showChoices();
        QStringList units;
        for (const ImportChoice &choice : m_reading.choices)
            units << choice.recipe.unitText();
        units.removeDuplicates();
        m_plot->fit(units.isEmpty() ? outcome().recipe.unitText() : units.join(" / "));
        allow(m_reading.outcome.has_value());
    }

    void showRecipe()
    {
        const Imported imported = m_reading.outcome.value_or(Imported());
        const Recipe &recipe = imported.recipe;
        std::vector<QStringList> rows;
        for (std::size_t index = 0; index < recipe.steps.size(); ++index)
            rows.push_back(stepCells(recipe, index));
        m_steps->setRows(rows);
        m_steps->fitColumns();
        CurvePlot::setCurve(m_curve, m_reading.outcome ? CurvePlot::drawnCurve(recipe) : std::vector<Point>());
        QStringList notes = imported.remarks;
        if (imported.isStartImplied)
            notes << tr("The table gives no start, so its first step rises from 0. You can give one in the editor.");
        m_notes->setPlainText(notes.join('\n'));
        m_notes->setHidden(notes.isEmpty());
        if (m_reading.outcome) {
            m_message->setText(fill(tr("It lasts %1, and goes up to %2 %3."), durationText(totalMinutes(recipe)),
                                    recipe.peak(), recipe.unitText()));
            m_message->setInk({});
            return;
        }
        const bool isQuestion = !m_reading.choices.empty();
        m_message->setText(
            flagged(m_reading.outcome.error().text() +
                    (isQuestion ? ' ' + tr("Choose below. Steps are shown as target/minutes.") : QString())));
        m_message->setInk(isQuestion ? Ink::Caution : Ink::Trouble);
    }

    void showChoices()
    {
        const std::vector<ImportChoice> &choices = m_reading.choices;
        m_choices->clear();
        for (std::size_t index = 0; index < choices.size(); ++index) {
            const ImportChoice &choice = choices[index];
            m_choices->addItem(fill("%1   %2", index + 1, choice.text()));
            m_choices->item(static_cast<int>(index))->setToolTip(tipFor(choice.text()));
        }
        m_choices->setHidden(choices.empty());
        for (std::size_t index = 0; index < m_others.size(); ++index) {
            const bool isShown = index < choices.size() && choices[index].isWhole;
            CurvePlot::setCurve(m_others[index],
                                isShown ? CurvePlot::drawnCurve(choices[index].recipe) : std::vector<Point>(),
                                isShown ? QString::number(index + 1) : QString());
        }
    }

    RecipeSource m_source;
    ImportOptions m_options;
    ImportReading m_reading;
    std::optional<std::size_t> m_shown; ///< The table whose cells are.
    QComboBox *m_tables = new QComboBox;
    SourceTable *m_cells = new SourceTable;
    CurvePlot *m_plot = new CurvePlot;
    QCPGraph *m_curve = m_plot->addCurve({Ink::Sv, Qt::SolidLine, 2, QCPScatterStyle::ssDisc, 4});
    std::vector<QCPGraph *> m_others; ///< For the first few readings of a question.
    Table *m_steps = new Table(stepHeadings(), tr("Nothing can be shown yet; see below."));
    Label *m_message = new Label;
    QListWidget *m_choices = new QListWidget;
    QPlainTextEdit *m_notes = new QPlainTextEdit;
    QRadioButton *m_adds = new QRadioButton(tr("&Add to the steps in the editor"));
    QRadioButton *m_replaces = new QRadioButton(tr("&Replace them"));
};

} // namespace

Pending<std::optional<Previewed>> previewImport(QWidget *parent, const QString &title, const RecipeSource &source,
                                                bool mayAdd)
{
    auto *dialog = new ImportDialog(parent, title, source, mayAdd);
    return dialog->await<Previewed>([dialog] { return dialog->outcome(); });
}

} // namespace rampsoak::ui
