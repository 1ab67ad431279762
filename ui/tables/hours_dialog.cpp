#include "ui/tables/hours_dialog.h"

#include "core/files/qt_text.h"
#include "ui/columns/time_text.h"
#include "ui/style/icons.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QCoreApplication>
#include <QDateTimeEdit>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QTimeZone>
#include <QToolButton>

namespace kerfplan {
namespace {

class HoursDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(HoursDialog)
public:
    HoursDialog(const Machine& machine, QWidget* parent)
        : QDialog(parent)
        , m_start(machine.start.empty() ? shopTimeNow() : std::max(dateTimeOf(machine.start), shopTimeNow()))
    {
        setWindowTitle(tr("Working hours of %1").arg(toQt(machine.id)));
        auto* content = new QWidget;
        auto* sections = new QVBoxLayout(content);
        m_shifts = addSection(*sections, tr("Every week"), tr("With no hours, the machine works round the clock."),
                              tr("Add hours"), [this] { addShift({.from = "06:00", .to = "14:00"}); });
        m_stops = addSection(*sections, tr("Stops"), tr("Repairs, cleaning and holidays."), tr("Add a stop"), [this] {
            addStop({momentOf(m_start), momentOf(m_start.addSecs(3600))});
        });
        sections->addStretch();
        for (const Shift& shift : machine.shifts)
            addShift(shift);
        for (const Stop& stop : machine.stops)
            addStop(stop);

        auto* scroll = new QScrollArea;
        scroll->setWidget(content);
        scroll->setWidgetResizable(true);
        scroll->setFrameShape(QFrame::NoFrame);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(scroll);
        layout->addWidget(buttons);
        resize(88 * fontMetrics().horizontalAdvance('0'), 26 * fontMetrics().height());
    }

    /// Hours on no day are left out.
    std::vector<Shift> shifts() const
    {
        std::vector<Shift> shifts;
        for (const QWidget* line : m_shifts->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            const QList<QDateTimeEdit*> times = line->findChildren<QDateTimeEdit*>();
            Shift shift{.from = times[0]->time().toString("HH:mm").toStdString(),
                        .to = times[1]->time().toString("HH:mm").toStdString()};
            std::ranges::transform(line->findChildren<QCheckBox*>(), shift.days.begin(), &QCheckBox::isChecked);
            if (!line->isHidden() && std::ranges::count(shift.days, true) > 0)
                shifts.push_back(shift);
        }
        return shifts;
    }

    std::vector<Stop> stops() const
    {
        std::vector<Stop> stops;
        for (const QWidget* line : m_stops->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            const QList<QDateTimeEdit*> times = line->findChildren<QDateTimeEdit*>();
            if (!line->isHidden())
                stops.push_back({momentOf(times[0]->dateTime()), momentOf(times[1]->dateTime())});
        }
        return stops;
    }

private:
    QWidget* addSection(QVBoxLayout& sections, const QString& title, const QString& hint, const QString& adding,
                        const std::function<void()>& add)
    {
        QLabel* heading = plainLabel(title);
        setHeadingFont(heading, 1.1);
        auto* lines = new QWidget;
        (new QVBoxLayout(lines))->setContentsMargins({});
        auto* button = new QPushButton(adding);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, add);
        sections.addWidget(heading);
        sections.addWidget(quietLabel(hint));
        sections.addWidget(lines);
        sections.addWidget(button, 0, Qt::AlignLeft);
        sections.addSpacing(12);
        return lines;
    }

    static void addLine(QWidget& section, const QList<QWidget*>& days, QDateTimeEdit* from, QDateTimeEdit* to)
    {
        auto* line = new QWidget;
        auto* layout = new QHBoxLayout(line);
        layout->setContentsMargins({});
        auto* remove = new QToolButton;
        remove->setIcon(iconNamed("delete"));
        remove->setText(tr("Remove"));
        remove->setToolTip(remove->text());
        remove->setAutoRaise(true);
        connect(remove, &QToolButton::clicked, line, &QWidget::hide);
        from->setAccessibleName(tr("From"));
        to->setAccessibleName(tr("Until"));
        for (QWidget* widget : days + QList<QWidget*>{from, plainLabel(QStringLiteral("–")), to, remove})
            layout->addWidget(widget);
        layout->addStretch();
        section.layout()->addWidget(line);
        line->show();
    }

    void addShift(const Shift& shift)
    {
        QList<QWidget*> days;
        for (int day = 0; day < std::ssize(shift.days); ++day) {
            auto* box = new QCheckBox(dayName(day));
            box->setChecked(shift.days[day]);
            days << box;
        }
        const auto clock = [](const std::string& time) {
            auto* edit = new QTimeEdit(QTime::fromString(toQt(time), "HH:mm"));
            edit->setDisplayFormat("HH:mm");
            return edit;
        };
        addLine(*m_shifts, days, clock(shift.from), clock(shift.to));
    }

    void addStop(const Stop& stop)
    {
        const auto moment = [](const std::string& time) {
            auto* edit = new QDateTimeEdit;
#if QT_VERSION >= QT_VERSION_CHECK(6, 7, 0)
            edit->setTimeZone(QTimeZone::UTC);
#else
            edit->setTimeSpec(Qt::UTC);
#endif
            edit->setDisplayFormat("yyyy-MM-dd HH:mm");
            edit->setCalendarPopup(true);
            edit->setKeyboardTracking(false);
            edit->setDateTime(dateTimeOf(time));
            return edit;
        };
        QDateTimeEdit* from = moment(stop.from);
        QDateTimeEdit* to = moment(stop.to);
        // The end moves with the beginning.
        connect(from, &QDateTimeEdit::dateTimeChanged, to,
                [to, last = from->dateTime()](const QDateTime& time) mutable {
                    to->setDateTime(to->dateTime().addSecs(std::exchange(last, time).secsTo(time)));
                });
        addLine(*m_stops, {}, from, to);
    }

    QDateTime m_start;
    QWidget* m_shifts = nullptr;
    QWidget* m_stops = nullptr;
};

} // namespace

bool editHours(QWidget* parent, Job& job, const std::set<int>& machines)
{
    const Machine first = job.machines[*machines.begin()];
    HoursDialog dialog(first, parent);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    for (const int row : machines) {
        Machine& machine = job.machines[row];
        if (dialog.shifts() != first.shifts)
            machine.shifts = dialog.shifts();
        if (dialog.stops() != first.stops)
            machine.stops = dialog.stops();
        // Hours mean nothing without a start.
        if (machine.start.empty() && !(machine.shifts.empty() && machine.stops.empty()))
            machine.start = momentOf(shopTimeNow());
    }
    return true;
}

} // namespace kerfplan
