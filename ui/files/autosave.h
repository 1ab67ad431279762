#pragma once

#include "core/model/solution.h"
#include "ui/files/recovery_copy.h"

#include <QThreadPool>
#include <QTimer>

#include <functional>

namespace kerfplan {

class Document;

/// Keeps a recovery copy of the document while it is modified or typed in. The writing is done on another thread.
class Autosave final : public QObject {
    Q_OBJECT
public:
    /// `origin` is read at each write.
    Autosave(Document& document, const Origin& origin);
    ~Autosave() override;

    /// The longest that an edit waits before it is written.
    void setDelay(std::chrono::milliseconds delay) { m_timer.setInterval(delay); }

    /// Takes the place of saveProject(), on the other thread.
    using Writer = std::function<std::optional<QString>(const QString& path, const Project& project)>;
    void setWriter(Writer writer) { m_writer = std::move(writer); }

    /// Carries on with a restored copy, which so outlives a second crash.
    void adopt(std::shared_ptr<RecoveryCopy> copy) { m_copy = std::move(copy); }

    /// For work that was saved or given up.
    void discard();

signals:
    void written();
    void failed(const QString& reason);

private:
    void schedule();
    void write();
    void startWriting();

    Document& m_document;
    const Origin& m_origin;
    std::shared_ptr<RecoveryCopy> m_copy = std::make_shared<RecoveryCopy>();
    Writer m_writer;
    const QString m_outOfMemory = tr("There is not enough memory."); ///< made while there is
    QTimer m_timer;
    QThreadPool m_worker; ///< one thread, so writes and removals keep their order
};

} // namespace kerfplan
