#include "core/check/verdict.h"
#include "core/edit/runs.h"
#include "core/model/label_id.h"
#include "core/model/naming.h"
#include "core/model/parents.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/model/totals.h"
#include "core/planner/replan.h"
#include "core/search/random.h"
#include "core/store/project_file.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <map>

namespace kerfplan {
namespace {

/// A planner's day in a shop that writes down all that it is ever shown.
class Day {
public:
    explicit Day(int seed)
        : m_random(seed)
    {
        const bool sheets = seed % 2 == 1;
        Job& job = m_project.job = test::makeJob(test::mm(2000, sheets ? 1000 : 0), {});
        job.kerf = 4_mm;
        job.stock[0].cost = 50;
        job.stock[0].edgeTrim[0] = {10_mm, 10_mm};
        job.minOffcut = test::mm(250, sheets ? 200 : 0);
        job.offcutCredit = seed % 3 == 0 ? 0.5 : 0;
        job.machines = {{.id = "a", .setupCost = seed % 4 < 2 ? 0.0 : 5.0, .stack = 1 + seed % 3, .costPerHour = 60},
                        {.id = "b", .setupCost = 8}};
        job.machines[0].minutesPerCut = seed % 5 == 0 ? 0.2 : 0;
        for (int part = 0; part < 4; ++part)
            addPart();
    }

    /// Does one thing, and returns the first promise that is then broken.
    std::string step()
    {
        const auto what = m_project.solutions.empty() ? 0 : m_random.below(7);
        std::string fault;
        if (what <= 1)
            fault = plan(what == 1 && ownRowsOf(*solution().job) == m_project.job);
        else if (what <= 3)
            markDone();
        else if (what == 4)
            spoil();
        else if (what == 5)
            editOrder();
        else
            fault = saveAndReopen();
        return fault.empty() ? checkRecords() : fault;
    }

    std::string plan(bool onlyImprove)
    {
        const Settings quick{.seconds = 600, .iterations = 10, .seed = ++m_solves, .threads = 1};
        const Solution* earlier = m_project.solutions.empty() ? nullptr : &solution();
        const Job& job = m_project.job;
        Outcome outcome = !earlier ? solve(job, quick)
            : onlyImprove          ? improve(*earlier, quick)
                                   : replan(job, *earlier, quick);
        if (!outcome.plan)
            return "no plan: " + outcome.messages.back();
        Solution next{.name = "run",
                      .created = "2027-01-04T06:00:00Z",
                      .uid = std::to_string(m_solves),
                      .job = outcome.job,
                      .plan = *outcome.plan};
        nameLayouts(next, earlier, 0);
        m_project.solutions = {std::move(next)};
        m_project.chosen = 0;
        const Totals totals = totalsOf(*solution().job, solution().plan.layouts);
        for (std::size_t part = 0; part < job.parts.size(); ++part) {
            if (totals.made[part] != job.parts[part].quantity)
                return "done and remaining miss the order of " + job.parts[part].id;
        }
        return test::violationsOf(*solution().job, solution().plan);
    }

    std::size_t piecesDone() const { return m_done.size(); }

private:
    Solution& solution() { return m_project.solutions.back(); }
    Layout& anyLayout() { return solution().plan.layouts[m_random.below(std::ssize(solution().plan.layouts))]; }

    void addPart()
    {
        Job& job = m_project.job;
        const auto side = [&] { return 10.0 * static_cast<double>(m_random.between(15, 90)); };
        const Part part{.id = "p" + std::to_string(job.parts.size()),
                        .size = test::mm(side(), job.kind == Kind::Sheet ? side() : 0),
                        .quantity = m_random.between(1, 8)};
        job.parts.insert(job.parts.begin() + m_random.below(std::ssize(job.parts) + 1), part);
        m_project.lastPartKey = givePartKeys(job.parts, m_project.lastPartKey);
    }

    void markDone()
    {
        Layout& layout = anyLayout();
        edit::setDone(layout, m_random.between(layout.done, layout.count));
    }

    void spoil()
    {
        Layout& layout = anyLayout();
        const auto piece = static_cast<int>(m_random.below(std::ssize(layout.pieces)));
        if (const auto whole = edit::lastWholeRun(layout, piece))
            edit::cutAgain(*solution().job, layout, {*whole, piece});
        settle(*solution().job, solution().plan, std::nullopt);
    }

    void editOrder()
    {
        std::vector<Part>& parts = m_project.job.parts;
        const auto change = m_random.below(4);
        if (change == 0)
            addPart();
        else if (change == 1)
            std::ranges::reverse(parts);
        else if (change == 2)
            m_project.job.machines[0].outOfService = true;
        else
            parts[m_random.below(std::ssize(parts))].quantity += m_random.between(1, 4);
    }

    std::string saveAndReopen()
    {
        const QString path = m_folder.filePath("day.kerfplan");
        if (const auto failure = saveProject(path, m_project))
            return failure->toStdString();
        const Result<Project> opened = loadProject(path);
        if (!opened.value || !opened.errors.isEmpty())
            return opened.errors.join(' ').toStdString();
        m_project = *opened.value;
        return {};
    }

    /// Every id must mean what it has always meant, and every piece that was ever done must still be.
    std::string checkRecords()
    {
        const Job& job = *solution().job;
        std::map<std::string, std::string> done;
        std::map<std::string, std::string> shown;
        const auto place = [&](const Size& at, const Size& size) {
            return formatSize(at, job.axes(), job.unit) + ' ' + formatSize(size, job.axes(), job.unit);
        };
        for (const Layout& layout : solution().plan.layouts) {
            const std::string where = job.stock[layout.stock].id + ' ' + job.machines[layout.machine].id + ' ';
            for (Count repeat = 0; repeat < layout.count; ++repeat) {
                std::map<std::string, std::string> labels;
                for (const Piece& piece : layout.pieces)
                    labels[pieceLabelId(solution().plan.key, layout.number - 1, repeat, piece.number - 1)] = where
                        + job.parts[piece.part].id + lettersOf(keyOf(job, piece.part)) + place(piece.at, piece.size);
                for (const Offcut& offcut : layout.offcuts)
                    labels[offcutLabelId(solution().plan.key, layout.number - 1, repeat, offcut.number - 1)] =
                        where + place(offcut.at, offcut.size);
                if (repeat < layout.done)
                    done.insert(labels.begin(), labels.end());
                const std::size_t expected = shown.size() + layout.pieces.size() + layout.offcuts.size();
                shown.merge(labels);
                if (shown.size() != expected)
                    return "an id stands twice in one plan";
            }
        }
        for (int part = 0; part < std::ssize(job.parts); ++part)
            shown[lettersOf(keyOf(job, part))] = job.parts[part].id;
        for (const auto& [id, meaning] : shown) {
            if (m_meanings.try_emplace(id, meaning).first->second != meaning)
                return id + " is used again";
        }
        if (!std::ranges::includes(done, m_done))
            return "something that was done has changed";
        m_done = std::move(done);
        return {};
    }

    Random m_random;
    Project m_project;
    std::uint64_t m_solves = 0;
    QTemporaryDir m_folder;
    std::map<std::string, std::string> m_meanings;
    std::map<std::string, std::string> m_done;
};

} // namespace

class RandomDaysTest : public QObject {
    Q_OBJECT
private slots:
    void whatIsDoneNeverChangesNoIdIsReusedAndTheOrderIsMet()
    {
        std::size_t done = 0;
        for (int seed = 0; seed < 24; ++seed) {
            Day day(seed);
            for (int step = 0; step <= 16; ++step) {
                const std::string fault = step < 16 ? day.step() : day.plan(false);
                QVERIFY2(fault.empty(),
                         qPrintable(QString("seed %1, step %2: %3").arg(seed).arg(step).arg(fault.c_str())));
            }
            done += day.piecesDone();
        }
        QVERIFY(done > 200);
    }
};

KERFPLAN_TEST(RandomDaysTest)

} // namespace kerfplan

#include "random_days_test.moc"
