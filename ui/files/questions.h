#pragma once

#include <version>

#include <QMessageBox>

/// Message boxes and file dialogs. Their text is always plain, since it quotes the user's names.
namespace kerfplan {

struct Answer {
    QString text;
    QMessageBox::ButtonRole role = QMessageBox::AcceptRole;
};

/// The role of the button pressed. The first answer is the default; Escape picks the one with RejectRole.
QMessageBox::ButtonRole askQuestion(QWidget* window, const QString& question, const QString& explanation,
                                    const QList<Answer>& answers);

/// As many of the lines as a message box has room for, a paragraph each.
QString firstLinesOf(const QStringList& lines);

/// A long list of reasons is cut short, and given whole under "Show Details".
void showWarning(QWidget* window, const QString& headline, const QStringList& reasons);

/// Empty if cancelled.
QString askFileToOpen(QWidget* window, const QString& title, const QString& folder, const QString& filter);

/// Empty if cancelled. A name typed without a suffix gets that of the suggestion.
QString askFileToSave(QWidget* window, const QString& title, const QString& suggestion, const QString& filter);

} // namespace kerfplan
