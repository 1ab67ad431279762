#include "ui/printing/preview_dialog.h"

#include "core/drawing/drawing.h"
#include "core/export/labels/label_format.h"
#include "ui/printing/page_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QScreen>

#include <set>

namespace kerfplan {
namespace {

std::set<std::string> ordersOf(const Job& job)
{
    std::set<std::string> orders;
    for (const Part& part : job.parts) {
        if (!part.parent)
            orders.insert(part.order);
    }
    return orders;
}

Pages withLabelOutlines(Pages pages, const LabelFormat& format)
{
    pages.paint = [format, paint = pages.paint](QPainter& painter, int page) {
        painter.setPen(QPen(Qt::lightGray, 0));
        painter.setBrush(Qt::NoBrush);
        for (int place = 0; place < format.perPage(); ++place)
            painter.drawRoundedRect(format.place(place), 5, 5);
        paint(painter, page);
    };
    return pages;
}

} // namespace

PreviewDialog::PreviewDialog(PageMaker make, QWidget* parent)
    : QDialog(parent)
    , m_make(std::move(make))
    , m_form(new QFormLayout)
    , m_status(new QLabel)
    , m_view(new PageView)
    , m_buttons(new QDialogButtonBox(QDialogButtonBox::Close))
{
    m_form->setRowWrapPolicy(QFormLayout::WrapAllRows);
    m_status->setTextFormat(Qt::PlainText);
    m_status->setWordWrap(true);

    auto* zoom = new QHBoxLayout;
    const auto addZoom = [&](const QString& text, QKeySequence::StandardKey keys, double factor) {
        auto* button = new QPushButton(text);
        button->setShortcut(keys);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, factor] { m_view->zoomBy(factor); });
        zoom->addWidget(button);
    };
    addZoom(tr("Zoom out"), QKeySequence::ZoomOut, 0.8);
    addZoom(tr("Zoom in"), QKeySequence::ZoomIn, 1.25);

    QPushButton* printButton = m_buttons->addButton(tr("&Print…"), QDialogButtonBox::ActionRole);
    connect(printButton, &QPushButton::clicked, this, &PreviewDialog::print);
    connect(m_buttons->addButton(tr("&Save as PDF…"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            [this] {
                save(saveThroughDialog(
                    this, QString(m_pages.title).replace(" · ", " - ").left(90), "pdf",
                    [this](const QString& path, const Watch& watch) { return exportPages(m_pages, path, watch); }));
            });
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* side = new QVBoxLayout;
    side->addLayout(m_form);
    side->addSpacing(8);
    side->addWidget(m_status);
    side->addStretch();
    side->addLayout(zoom);
    auto* grid = new QGridLayout(this);
    grid->addLayout(side, 0, 0);
    grid->addWidget(m_view, 0, 1);
    grid->addWidget(m_buttons, 1, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    printButton->setDefault(true);
    resize(QSize(1060, 900).boundedTo(screen()->availableSize() * 0.9));
}

QCheckBox* PreviewDialog::addCheckBox(const QString& name, const QString& text, bool checked)
{
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setChecked(checked);
    m_form->addRow(box);
    return box;
}

QComboBox* PreviewDialog::addOrderBox(const Job& job, const QString& all)
{
    auto* box = new QComboBox;
    box->setObjectName("order");
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(22);
    box->addItem(all);
    for (const std::string& order : ordersOf(job))
        box->addItem(order.empty() ? tr("No order") : oneLine(order), QByteArray(order.data(), std::ssize(order)));
    m_form->addRow(tr("Or&der:"), box);
    m_form->setRowVisible(box, std::ranges::any_of(job.parts, [](const Part& part) { return !part.order.empty(); }));
    return box;
}

void PreviewDialog::addExportButton(const QString& text, const Solution& solution, const QString& extension)
{
    connect(m_buttons->addButton(text, QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            [this, &solution, extension] { save(exportThroughDialog(this, solution, m_options, extension)); });
}

void PreviewDialog::preview(const ExportOptions& options, const QString& note)
{
    m_options = options;
    const std::optional<Result<Pages>> made = pagesInBackground(isVisible() ? this : parentWidget(), m_make, options);
    if (!made) {
        QMetaObject::invokeMethod(this, &QDialog::reject, Qt::QueuedConnection); // it may not be open yet
        return;
    }
    m_pages = made->value.value_or(Pages());
    m_status->setText(made->value ? tr("Pages: %1").arg(m_pages.count) + '\n' + note : made->errors.join('\n'));
    for (QAbstractButton* button : m_buttons->buttons())
        button->setEnabled(made->value || m_buttons->buttonRole(button) == QDialogButtonBox::RejectRole);
    const std::optional<LabelFormat> format = options.labels ? labelFormatNamed(options.labels->format) : std::nullopt;
    m_view->setPages(format ? withLabelOutlines(m_pages, *format) : m_pages);
}

void PreviewDialog::print()
{
    const Repaginate onOtherPaper = [this](QPageSize::PageSizeId paper) {
        ExportOptions other = m_options;
        other.paper = paper;
        return pagesOrWarning(this, m_make, other);
    };
    m_delivered = printThroughDialog(this, m_pages, m_options.labels ? Repaginate() : onOtherPaper);
    if (m_delivered != Printed::Nothing)
        accept();
}

void PreviewDialog::save(const std::optional<QString>& path)
{
    if (!path)
        return;
    m_delivered = Printed::AllPages;
    emit exported(*path);
    accept();
}

bool hasSeveralOrders(const Job& job)
{
    return ordersOf(job).size() > 1;
}

bool hasDoneRuns(const Plan& plan)
{
    return std::ranges::any_of(plan.layouts, [](const Layout& layout) { return layout.done > 0; });
}

} // namespace kerfplan
