#include "core/model/amounts.h"
#include "core/model/machine_time.h"
#include "core/search/random.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

class CalendarTest : public QObject {
    Q_OBJECT

    /// 8 January 2027 is a Friday.
    static Machine dayShift() { return {.start = "2027-01-08T06:00", .shifts = {{.from = "06:00", .to = "14:00"}}}; }

    static std::string after(const Machine& machine, double minutes)
    {
        const Calendar calendar(machine);
        return writeMoment(calendar.after(*calendar.start(), minutes));
    }

private slots:
    void workRestsOverTheWeekendAndDuringAStop()
    {
        Machine machine = dayShift();
        QCOMPARE(after(machine, 480), "2027-01-08T14:00");
        QCOMPARE(after(machine, 481), "2027-01-11T06:01");
        machine.stops = {{"2027-01-08T13:00", "2027-01-11T08:00"}};
        QCOMPARE(after(machine, 480), "2027-01-11T09:00");
    }

    void aNightShiftRunsIntoTheNextWeek()
    {
        Machine machine = dayShift();
        machine.shifts = {{{false, false, false, false, false, false, true}, "22:00", "06:00"}};
        QCOMPARE(after(machine, 300), "2027-01-11T03:00");
    }

    void theWorkBetweenTwoTimesIsWhatLeadsFromOneToTheOther()
    {
        Machine machine = dayShift();
        machine.stops = {{"2027-01-12T10:00", "2027-01-20T07:30"}};
        const Calendar calendar(machine);
        Random random(1);
        for (int trial = 0; trial < 200; ++trial) {
            const Moment from = *calendar.start() + static_cast<double>(random.below(30'000));
            const auto minutes = static_cast<double>(random.below(50'000));
            QCOMPARE(calendar.workBetween(from, calendar.after(from, minutes)), minutes);
        }
    }

    void onlyRealDatesAndTimesAreRead()
    {
        for (const char* text :
             {"2027-02-29", "2027-01-08 06:00", "2027-01-08T24:01", "2027-01-08T6:00", "+027-01-08", ""})
            QVERIFY2(!readMoment(text), text);
        QCOMPARE(writeMoment(*readMoment("2028-02-29T23:59")), "2028-02-29T23:59");
    }

    void asManyRunsFitAsTheMinutesAllow()
    {
        const Machine saw{.setupMinutes = 3,
                          .minutesPerRun = 0.5,
                          .availableMinutes = 40,
                          .minutesPerCycle = 2,
                          .minutesPerCut = 0.25};
        for (int busy = 0; busy < 45; ++busy) {
            const Count runs = runsThatFit(saw, busy, 4, 6);
            QVERIFY(runs == 0 || busy + minutesOf(saw, runs, 4, 6) <= 40);
            QVERIFY(busy + minutesOf(saw, runs + 1, 4, 6) > 40);
        }
    }

    void eachGradeWeighsByItsOwnFigures()
    {
        Job job = test::makeJob(test::mm(3000), {{test::mm(1000)}});
        job.rollMetres = 5000;
        job.grammage = 80;
        job.materials = {{.id = "board", .thickness = 0.1_mm, .grammage = 110}};
        Part& part = job.parts[0];
        part.ordered = {8000, OrderedAmount::Measure::Kilograms, 5};
        QVERIFY(!deliveryOf(job, part, 20)->breach);
        part.material = "board";
        QCOMPARE(deliveryOf(job, part, 20)->made, 11'000.0);
        QVERIFY(deliveryOf(job, part, 20)->breach);
        part.diameter = 1000_mm;
        part.core = 100_mm;
        QCOMPARE(qRound(*rollMetresOf(job, part)), 7775);
    }
};

KERFPLAN_TEST(CalendarTest)

} // namespace kerfplan

#include "calendar_test.moc"
