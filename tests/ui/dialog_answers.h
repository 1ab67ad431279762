#pragma once

#include <version>

#include <QDialog>
#include <QPointer>
#include <QTimer>

#include <deque>
#include <functional>

namespace kerfplan::test {

/// Answers modal dialogs as they open, in the order given. Queue the answers first, then trigger the action:
///
///     DialogAnswers answers;
///     answers.press("Save").pickFile(path);
///     window.close();
///     QVERIFY(answers.done());
///
/// A dialog with no answer left, or an answer with no dialog by the end, fails the test instead of hanging it.
/// Progress dialogs are left alone.
class DialogAnswers {
public:
    DialogAnswers();
    ~DialogAnswers();
    Q_DISABLE_COPY_MOVE(DialogAnswers)

    /// Clicks the button with this text, "&" aside.
    DialogAnswers& press(const QString& button);

    /// Types the path into a file dialog and accepts it, replacing any file without asking.
    DialogAnswers& pickFile(const QString& path);

    /// As the Escape key does.
    DialogAnswers& cancel();

    /// `answer` must close the dialog. Dialogs that it opens on the way take the answers after it.
    DialogAnswers& then(std::function<void(QDialog&)> answer);

    bool done() const { return m_answers.empty() && m_busy.isEmpty(); }

    /// The labels of every dialog so far, one string for each dialog.
    const QStringList& seen() const { return m_seen; }

private:
    void answerNext();

    QTimer m_poll;
    std::deque<std::function<void(QDialog&)>> m_answers;
    QList<QPointer<QDialog>> m_busy;
    QStringList m_seen;
};

} // namespace kerfplan::test
