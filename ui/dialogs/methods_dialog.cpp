#include "ui/dialogs/methods_dialog.h"

#include "core/files/qt_text.h"
#include "core/model/text.h"
#include "core/planner/methods.h"
#include "ui/style/banner.h"
#include "ui/style/theme.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QSpinBox>
#include <QStackedWidget>

namespace kerfplan {
namespace {

/// Shows no trailing zeros.
class NumberBox final : public QDoubleSpinBox {
public:
    NumberBox(double least, double most, int places, double value)
    {
        setDecimals(places);
        setRange(least, most);
        setStepType(AdaptiveDecimalStepType);
        setValue(value);
    }

    QString textFromValue(double value) const override { return toQt(formatNumber(value, decimals())); }
};

std::function<double()> addParameter(QFormLayout& form, const Parameter& parameter, double value)
{
    if (parameter.whole && parameter.least == 0 && parameter.most == 1) {
        auto* box = new QCheckBox(toQt(parameter.label));
        box->setChecked(value != 0);
        form.addRow(box);
        return [box] { return box->isChecked() ? 1 : 0; };
    }
    auto* box = new NumberBox(parameter.least, parameter.most, parameter.whole ? 0 : 9, value);
    box->setObjectName(toQt(parameter.key));
    form.addRow(toQt(parameter.label), box);
    return [box] { return box->value(); };
}

QSpinBox* wholeNumberBox(const char* name, Count value, int most, const QString& zeroMeans)
{
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(0, most);
    box->setSpecialValueText(zeroMeans);
    box->setValue(static_cast<int>(value));
    return box;
}

} // namespace

MethodsDialog::MethodsDialog(const Job& job, const std::vector<Settings>& before, QWidget* parent)
    : QDialog(parent)
    , m_list(new QListWidget)
    , m_pages(new QStackedWidget)
{
    setWindowTitle(tr("Methods"));
    m_list->setAccessibleName(windowTitle());
    m_list->setSpacing(2);
    for (const Method& method : allMethods()) {
        const auto ticked = std::ranges::find(before, method.name, &Settings::method);
        addMethod(method, refusalOf(method, job), ticked == before.end() ? nullptr : &*ticked);
    }
    m_list->setFixedWidth(std::min(360, m_list->sizeHintForColumn(0) + 32));
    connect(m_list, &QListWidget::currentRowChanged, m_pages, &QStackedWidget::setCurrentIndex);
    m_list->setCurrentRow(0);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* solve = buttons->addButton(tr("Solve"), QDialogButtonBox::AcceptRole);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* methods = new QHBoxLayout;
    methods->addWidget(m_list);
    methods->addWidget(m_pages, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(10);
    layout->addWidget(quietLabel(tr("The ticked methods run one after another. Compare them under Solutions.")));
    layout->addLayout(methods, 1);
    layout->addLayout(makeBudget(before.front()));
    layout->addWidget(buttons);
    solve->setDefault(true);
    const auto allowSolve = [this, solve] { solve->setEnabled(!queue().empty()); };
    connect(m_list, &QListWidget::itemChanged, this, allowSolve);
    allowSolve();
    resize(QSize(820, 560).boundedTo(screen()->availableSize()));
}

void MethodsDialog::addMethod(const Method& method, const std::optional<std::string>& refusal, const Settings* before)
{
    auto* item = new QListWidgetItem(toQt(method.title), m_list);
    item->setCheckState(before && !refusal ? Qt::Checked : Qt::Unchecked);

    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    QLabel* title = plainLabel(toQt(method.title));
    setHeadingFont(title, 1.15);
    QLabel* summary = plainLabel(toQt(method.summary));
    summary->setWordWrap(true);
    form->addRow(title);
    form->addRow(summary);
    std::vector<std::function<double()>>& values = m_parameters.emplace_back();
    if (refusal) {
        item->setFlags(item->flags() & ~Qt::ItemIsUserCheckable);
        item->setForeground(palette().brush(QPalette::Disabled, QPalette::Text));
        item->setToolTip(asToolTip(toQt(*refusal)));
        auto* reason = new Banner;
        form->addRow(reason);
        reason->say(toQt(*refusal), Banner::Tone::Warning);
    } else {
        for (const Parameter& parameter : method.parameters) {
            const bool wasSet = before && before->parameters.contains(parameter.key);
            values.push_back(
                addParameter(*form, parameter, wasSet ? before->parameters.at(parameter.key) : parameter.standard));
        }
    }
    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setWidget(page);
    m_pages->addWidget(scroll);
}

QLayout* MethodsDialog::makeBudget(const Settings& before)
{
    constexpr int most = std::numeric_limits<int>::max();
    m_seconds = new NumberBox(0.1, 86'400, 1, before.seconds);
    m_seconds->setObjectName("seconds");
    m_iterations = wholeNumberBox("iterations", before.iterations.value_or(0), most, tr("no limit"));
    m_seed = wholeNumberBox("seed", static_cast<Count>(before.seed), most, {});
    m_seed->setToolTip(tr("With one thread, the same seed and iterations give the same plan."));
    m_threads = wholeNumberBox("threads", before.threads, 256, tr("all"));
    m_polish = new QCheckBox(tr("Go on for fewer setups and bigger offcuts once the plan is proven optimal"));
    m_polish->setChecked(before.polish);

    auto* grid = new QGridLayout;
    const std::array<std::pair<QString, QWidget*>, 4> fields{{{tr("Seconds for each"), m_seconds},
                                                              {tr("Iterations"), m_iterations},
                                                              {tr("Seed"), m_seed},
                                                              {tr("Threads"), m_threads}}};
    for (int column = 0; const auto& [title, field] : fields) {
        QLabel* label = plainLabel(title);
        label->setBuddy(field);
        grid->addWidget(label, 0, column);
        grid->addWidget(field, 1, column++);
    }
    grid->addWidget(m_polish, 2, 0, 1, -1);
    return grid;
}

std::vector<Settings> MethodsDialog::queue() const
{
    std::vector<Settings> ticked;
    for (int row = 0; row < m_list->count(); ++row) {
        if (m_list->item(row)->checkState() != Qt::Checked)
            continue;
        const Method& method = allMethods()[row];
        Settings& settings = ticked.emplace_back(Settings{.method = method.name,
                                                          .seconds = m_seconds->value(),
                                                          .seed = static_cast<std::uint64_t>(m_seed->value()),
                                                          .threads = m_threads->value(),
                                                          .polish = m_polish->isChecked()});
        if (m_iterations->value() > 0)
            settings.iterations = m_iterations->value();
        for (std::size_t index = 0; index < m_parameters[row].size(); ++index) {
            if (const double value = m_parameters[row][index](); value != method.parameters[index].standard)
                settings.parameters[method.parameters[index].key] = value;
        }
    }
    return ticked;
}

} // namespace kerfplan
