#pragma once

#include "core/export/export.h"

#include <QTemporaryDir>

namespace kerfplan::test {

/// Names that a careless writer would take for a formula, markup or a control code, or would garble.
QStringList awkwardNames();

/// Two materials with banding, grain, offcuts and awkwardNames() as its first parts.
Job cabinetJob();

/// shelfPlan() with its offcuts.
Plan planWithOffcuts(const Job& job);

/// These layouts with their steps and offcuts, and the objective that follows.
Plan planOf(const Job& job, std::vector<Layout> layouts);

/// What a program prints. The test fails if it does not succeed.
QString outputOf(const QString& program, const QStringList& arguments);

/// The lines that one of this folder's scripts prints.
QStringList runScript(const QString& name, const QStringList& arguments);

/// Those of read_back.py for this file.
QStringList readBack(const QString& path);

class ExportFolder {
public:
    QString path(const QString& name) const { return m_folder.filePath(name); }

    /// The file's path. The test fails if it is not written.
    QString write(const QString& name, const Job& job, const Plan& plan, const ExportOptions& options = {}) const;

    /// Each page's text as pdftotext reads it, with single spaces.
    QStringList pdfPages(const Job& job, const Plan& plan, const ExportOptions& options = {}) const;

private:
    QTemporaryDir m_folder;
};

} // namespace kerfplan::test

#define VERIFY_HOLDS(text, words) QVERIFY2((text).contains(words), qPrintable(QString(words) + " is not in: " + (text)))
