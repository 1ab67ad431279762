<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-kerfplan">
    <comment>Kerfplan project</comment>
    <comment xml:lang="de">Kerfplan-Projekt</comment>
    <comment xml:lang="es">Proyecto de Kerfplan</comment>
    <comment xml:lang="fr">Projet Kerfplan</comment>
    <comment xml:lang="pt_BR">Projeto do Kerfplan</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="kerfplan"/>
    <glob pattern="*.kerfplan"/>
    <magic priority="60">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="KERF"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
