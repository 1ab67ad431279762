#include "ui/rack/reservation.h"

#include "core/files/qt_text.h"
#include "core/model/label_id.h"
#include "core/store/rack_stock.h"
#include "core/store/shop_files.h"
#include "ui/document/document.h"
#include "ui/files/project_files.h"

#include <QDir>
#include <QStandardPaths>

namespace kerfplan {

Reservation::Reservation(Document& document, std::function<bool()> isReadOnly, QObject* parent)
    : QObject(parent)
    , m_document(document)
    , m_isReadOnly(std::move(isReadOnly))
{
    // By then the undo stack has settled, and a reset has called it off.
    m_soon.setSingleShot(true);
    connect(&m_soon, &QTimer::timeout, this, &Reservation::follow);
    connect(&document, &Document::chosenSolutionChanged, &m_soon, qOverload<>(&QTimer::start));
    connect(&document, &Document::modifiedChanged, this, [this](bool modified) {
        if (!modified)
            rememberSaved();
    });
    connect(&document, &Document::aboutToReset, this, &Reservation::returnToSaved);
    connect(&document, &Document::wasReset, this, &Reservation::begin);
}

Reservation::~Reservation()
{
    returnToSaved();
}

Reservation::Claim Reservation::claimOf(const Solution* solution)
{
    std::vector<std::string> ids = solution ? rackIdsUsedBy(*solution) : std::vector<std::string>();
    return ids.empty() ? Claim() : Claim(solution->uid, std::move(ids));
}

void Reservation::begin()
{
    m_soon.stop();
    m_held = m_followed = claimOf(m_document.chosenSolution());
    rememberSaved();
    m_locks.clear();
    m_opened.clear();
    for (const Solution& solution : m_document.solutions())
        m_opened.insert(solution.uid);
    ownPlans(); // before a later window does
}

void Reservation::rememberSaved()
{
    m_saved.reset();
    if (const Solution* solution = m_document.chosenSolution(); solution && !rackIdsUsedBy(*solution).empty())
        m_saved = *solution;
}

void Reservation::returnToSaved()
{
    if (m_held == claimOf(m_saved ? &*m_saved : nullptr))
        return;
    if (m_saved && owns(m_saved->uid)) {
        std::vector<std::string> superseded;
        if (owns(m_held.first))
            superseded.push_back(m_held.first);
        // It fails if another job has taken one of the offcuts meanwhile.
        if (!chosenRack().reserve(*m_saved, nameFor(*m_saved), superseded))
            return;
    }
    if (const auto error = releaseHeld())
        qWarning("%s", qUtf8Printable(*error));
}

bool Reservation::owns(const std::string& planUid)
{
    if (planUid.empty() || (m_opened.contains(planUid) && m_isReadOnly()))
        return false;
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/open-plans/";
    QLockFile& lock = m_locks.try_emplace(planUid, folder + toQt(planKeyOf(planUid)) + ".lock").first->second;
    if (lock.isLocked())
        return true;
    QDir().mkpath(folder);
    lock.setStaleLockTime(0);
    return lock.tryLock(0) || lock.error() != QLockFile::LockFailedError;
}

std::optional<QString> Reservation::releaseHeld()
{
    auto error = owns(m_held.first) ? chosenRack().release(m_held.first) : std::nullopt;
    if (!error)
        m_held = {};
    return error;
}

void Reservation::follow()
{
    const Claim claim = claimOf(m_document.chosenSolution());
    if (std::exchange(m_followed, claim) == claim)
        return;
    if (const auto error = owns(claim.first) ? reserveChosen() : releaseHeld())
        emit failed(*error);
}

std::optional<QString> Reservation::reserveChosen()
{
    const Solution* solution = m_document.chosenSolution();
    m_followed = claimOf(solution);
    if (m_followed.second.empty())
        return releaseHeld();
    if (!owns(solution->uid)) {
        return (m_isReadOnly() ? ProjectFiles::tr("%1 (read-only)")
                               : ProjectFiles::tr("\"%1\" is open in another window."))
            .arg(nameFor(*solution));
    }
    auto error = chosenRack().reserve(*solution, nameFor(*solution), ownPlans());
    if (!error)
        m_held = m_followed;
    return error;
}

std::vector<std::string> Reservation::ownPlans()
{
    std::vector<std::string> uids{m_held.first};
    for (const Solution& solution : m_document.solutions())
        uids.push_back(claimOf(&solution).first);
    std::erase_if(uids, [this](const std::string& uid) { return !owns(uid); });
    return uids;
}

QString Reservation::nameFor(const Solution& solution)
{
    QStringList words{toQt(solution.job->name), toQt(solution.name)};
    words.removeAll(QString());
    return words.isEmpty() ? toQt(solution.created) : words.join(" – ");
}

} // namespace kerfplan
