#include "ui/tables/details_pane.h"

#include "ui/style/icons.h"
#include "ui/style/theme.h"
#include "ui/tables/field_form.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>

namespace kerfplan {

DetailsPane::DetailsPane(Document& document, QWidget* parent)
    : QFrame(parent)
    , m_document(document)
    , m_title(plainLabel())
    , m_hint(quietLabel())
    , m_scroll(new QScrollArea)
{
    setFrameShape(StyledPanel);
    setFixedWidth(37 * fontMetrics().horizontalAdvance('0'));
    setHeadingFont(m_title, 1.1);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_hint->setWordWrap(true);
    m_hint->setContentsMargins(9, 4, 9, 0);
    auto* close = new QToolButton;
    close->setIcon(iconNamed("close"));
    close->setText(tr("Close the details"));
    close->setToolTip(close->text());
    close->setAutoRaise(true);
    close->setFocusPolicy(Qt::NoFocus);
    connect(close, &QToolButton::clicked, this, &DetailsPane::closed);

    auto* content = new QWidget;
    content->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    (new QVBoxLayout(content))->setContentsMargins({});
    m_scroll->setWidget(content);
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* top = new QHBoxLayout;
    top->setContentsMargins(9, 3, 3, 0);
    top->addWidget(m_title, 1);
    top->addWidget(close);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(m_hint);
    layout->addWidget(m_scroll, 1);
    connect(&document, &Document::jobChanged, this, &DetailsPane::showRows);
}

void DetailsPane::follow(JobTableView& view)
{
    m_view = &view;
    if (!m_forms.contains(&view)) {
        auto* added = m_forms[&view] = new FieldForm(m_document, view.rows(), FieldForm::Shape::Narrow);
        added->setAdvanced(m_advanced);
        m_scroll->widget()->layout()->addWidget(added);
        // Later, since a selection also changes while rows are on their way in or out.
        connect(&view, &JobTableView::selectedRowsChanged, this, &DetailsPane::showRows, Qt::QueuedConnection);
    }
    for (const auto& [table, shown] : m_forms)
        shown->setVisible(table == &view);
    showRows();
}

FieldForm& DetailsPane::form()
{
    showRows();
    return *m_forms.at(m_view);
}

void DetailsPane::setAdvanced(bool advanced)
{
    m_advanced = advanced;
    for (const auto& [table, shown] : m_forms)
        shown->setAdvanced(advanced);
    showRows();
}

void DetailsPane::reveal(QWidget* editor)
{
    editor->setFocus();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    m_scroll->ensureWidgetVisible(editor);
}

void DetailsPane::showRows()
{
    if (!m_view)
        return;
    const JobTableModel& model = m_view->rows();
    std::set<int> rows = m_view->selectedRows();
    if (rows.empty() && model.blankRow() == 1 && m_view->currentRow() < 0)
        rows = {0};
    const Table& table = model.table();
    if (rows.size() == 1) {
        m_title->setText(table.rowTitle ? table.rowTitle(model.job(), *rows.begin()) : model.textAt(*rows.begin(), 0));
    } else {
        m_title->setText(rows.empty() ? table.title : tr("Selected rows: %1").arg(rows.size()));
    }
    const bool hasFields = std::ranges::any_of(table.columns, [](const Column& column) {
        return column.place != Place::Table && column.place != Place::Unsuited;
    });
    m_hint->setText(hasFields ? tr("Select one row, or several to change them all.")
                              : tr("This table shows all its fields."));
    m_hint->setVisible(rows.empty() || !hasFields);
    m_forms.at(m_view)->setRows(std::move(rows));
}

} // namespace kerfplan
