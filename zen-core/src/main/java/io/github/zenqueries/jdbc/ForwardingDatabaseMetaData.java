package io.github.zenqueries.jdbc;

import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.RowIdLifetime;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The methods of database metadata that only forward. */
abstract class ForwardingDatabaseMetaData extends ForwardingWrapper implements DatabaseMetaData {
  final DatabaseMetaData metaData;

  ForwardingDatabaseMetaData(DatabaseMetaData metaData) {
    this.metaData = metaData;
  }

  abstract @Nullable ResultSet guard(@Nullable ResultSet rows);

  @Override
  public boolean allProceduresAreCallable() throws SQLException {
    return metaData.allProceduresAreCallable();
  }

  @Override
  public boolean allTablesAreSelectable() throws SQLException {
    return metaData.allTablesAreSelectable();
  }

  @Override
  public boolean autoCommitFailureClosesAllResultSets() throws SQLException {
    return metaData.autoCommitFailureClosesAllResultSets();
  }

  @Override
  public boolean dataDefinitionCausesTransactionCommit() throws SQLException {
    return metaData.dataDefinitionCausesTransactionCommit();
  }

  @Override
  public boolean dataDefinitionIgnoredInTransactions() throws SQLException {
    return metaData.dataDefinitionIgnoredInTransactions();
  }

  @Override
  public boolean deletesAreDetected(int a) throws SQLException {
    return metaData.deletesAreDetected(a);
  }

  @Override
  public boolean doesMaxRowSizeIncludeBlobs() throws SQLException {
    return metaData.doesMaxRowSizeIncludeBlobs();
  }

  @Override
  public boolean generatedKeyAlwaysReturned() throws SQLException {
    return metaData.generatedKeyAlwaysReturned();
  }

  @Override
  public @Nullable ResultSet getAttributes(String a, String b, String c, String d)
      throws SQLException {
    return guard(metaData.getAttributes(a, b, c, d));
  }

  @Override
  public @Nullable ResultSet getBestRowIdentifier(String a, String b, String c, int d, boolean e)
      throws SQLException {
    return guard(metaData.getBestRowIdentifier(a, b, c, d, e));
  }

  @Override
  public String getCatalogSeparator() throws SQLException {
    return metaData.getCatalogSeparator();
  }

  @Override
  public String getCatalogTerm() throws SQLException {
    return metaData.getCatalogTerm();
  }

  @Override
  public @Nullable ResultSet getCatalogs() throws SQLException {
    return guard(metaData.getCatalogs());
  }

  @Override
  public @Nullable ResultSet getClientInfoProperties() throws SQLException {
    return guard(metaData.getClientInfoProperties());
  }

  @Override
  public @Nullable ResultSet getColumnPrivileges(String a, String b, String c, String d)
      throws SQLException {
    return guard(metaData.getColumnPrivileges(a, b, c, d));
  }

  @Override
  public @Nullable ResultSet getColumns(String a, String b, String c, String d)
      throws SQLException {
    return guard(metaData.getColumns(a, b, c, d));
  }

  @Override
  public @Nullable ResultSet getCrossReference(
      String a, String b, String c, String d, String e, String f) throws SQLException {
    return guard(metaData.getCrossReference(a, b, c, d, e, f));
  }

  @Override
  public int getDatabaseMajorVersion() throws SQLException {
    return metaData.getDatabaseMajorVersion();
  }

  @Override
  public int getDatabaseMinorVersion() throws SQLException {
    return metaData.getDatabaseMinorVersion();
  }

  @Override
  public String getDatabaseProductName() throws SQLException {
    return metaData.getDatabaseProductName();
  }

  @Override
  public String getDatabaseProductVersion() throws SQLException {
    return metaData.getDatabaseProductVersion();
  }

  @Override
  public int getDefaultTransactionIsolation() throws SQLException {
    return metaData.getDefaultTransactionIsolation();
  }

  @Override
  public int getDriverMajorVersion() {
    return metaData.getDriverMajorVersion();
  }

  @Override
  public int getDriverMinorVersion() {
    return metaData.getDriverMinorVersion();
  }

  @Override
  public String getDriverName() throws SQLException {
    return metaData.getDriverName();
  }

  @Override
  public String getDriverVersion() throws SQLException {
    return metaData.getDriverVersion();
  }

  @Override
  public @Nullable ResultSet getExportedKeys(String a, String b, String c) throws SQLException {
    return guard(metaData.getExportedKeys(a, b, c));
  }

  @Override
  public String getExtraNameCharacters() throws SQLException {
    return metaData.getExtraNameCharacters();
  }

  @Override
  public @Nullable ResultSet getFunctionColumns(String a, String b, String c, String d)
      throws SQLException {
    return guard(metaData.getFunctionColumns(a, b, c, d));
  }

  @Override
  public @Nullable ResultSet getFunctions(String a, String b, String c) throws SQLException {
    return guard(metaData.getFunctions(a, b, c));
  }

  @Override
  public String getIdentifierQuoteString() throws SQLException {
    return metaData.getIdentifierQuoteString();
  }

  @Override
  public @Nullable ResultSet getImportedKeys(String a, String b, String c) throws SQLException {
    return guard(metaData.getImportedKeys(a, b, c));
  }

  @Override
  public @Nullable ResultSet getIndexInfo(String a, String b, String c, boolean d, boolean e)
      throws SQLException {
    return guard(metaData.getIndexInfo(a, b, c, d, e));
  }

  @Override
  public int getJDBCMajorVersion() throws SQLException {
    return metaData.getJDBCMajorVersion();
  }

  @Override
  public int getJDBCMinorVersion() throws SQLException {
    return metaData.getJDBCMinorVersion();
  }

  @Override
  public int getMaxBinaryLiteralLength() throws SQLException {
    return metaData.getMaxBinaryLiteralLength();
  }

  @Override
  public int getMaxCatalogNameLength() throws SQLException {
    return metaData.getMaxCatalogNameLength();
  }

  @Override
  public int getMaxCharLiteralLength() throws SQLException {
    return metaData.getMaxCharLiteralLength();
  }

  @Override
  public int getMaxColumnNameLength() throws SQLException {
    return metaData.getMaxColumnNameLength();
  }

  @Override
  public int getMaxColumnsInGroupBy() throws SQLException {
    return metaData.getMaxColumnsInGroupBy();
  }

  @Override
  public int getMaxColumnsInIndex() throws SQLException {
    return metaData.getMaxColumnsInIndex();
  }

  @Override
  public int getMaxColumnsInOrderBy() throws SQLException {
    return metaData.getMaxColumnsInOrderBy();
  }

  @Override
  public int getMaxColumnsInSelect() throws SQLException {
    return metaData.getMaxColumnsInSelect();
  }

  @Override
  public int getMaxColumnsInTable() throws SQLException {
    return metaData.getMaxColumnsInTable();
  }

  @Override
  public int getMaxConnections() throws SQLException {
    return metaData.getMaxConnections();
  }

  @Override
  public int getMaxCursorNameLength() throws SQLException {
    return metaData.getMaxCursorNameLength();
  }

  @Override
  public int getMaxIndexLength() throws SQLException {
    return metaData.getMaxIndexLength();
  }

  @Override
  public long getMaxLogicalLobSize() throws SQLException {
    return metaData.getMaxLogicalLobSize();
  }

  @Override
  public int getMaxProcedureNameLength() throws SQLException {
    return metaData.getMaxProcedureNameLength();
  }

  @Override
  public int getMaxRowSize() throws SQLException {
    return metaData.getMaxRowSize();
  }

  @Override
  public int getMaxSchemaNameLength() throws SQLException {
    return metaData.getMaxSchemaNameLength();
  }

  @Override
  public int getMaxStatementLength() throws SQLException {
    return metaData.getMaxStatementLength();
  }

  @Override
  public int getMaxStatements() throws SQLException {
    return metaData.getMaxStatements();
  }

  @Override
  public int getMaxTableNameLength() throws SQLException {
    return metaData.getMaxTableNameLength();
  }

  @Override
  public int getMaxTablesInSelect() throws SQLException {
    return metaData.getMaxTablesInSelect();
  }

  @Override
  public int getMaxUserNameLength() throws SQLException {
    return metaData.getMaxUserNameLength();
  }

  @Override
  public String getNumericFunctions() throws SQLException {
    return metaData.getNumericFunctions();
  }

  @Override
  public @Nullable ResultSet getPrimaryKeys(String a, String b, String c) throws SQLException {
    return guard(metaData.getPrimaryKeys(a, b, c));
  }

  @Override
  public @Nullable ResultSet getProcedureColumns(String a, String b, String c, String d)
      throws SQLException {
    return guard(metaData.getProcedureColumns(a, b, c, d));
  }

  @Override
  public String getProcedureTerm() throws SQLException {
    return metaData.getProcedureTerm();
  }

  @Override
  public @Nullable ResultSet getProcedures(String a, String b, String c) throws SQLException {
    return guard(metaData.getProcedures(a, b, c));
  }

  @Override
  public @Nullable ResultSet getPseudoColumns(String a, String b, String c, String d)
      throws SQLException {
    return guard(metaData.getPseudoColumns(a, b, c, d));
  }

  @Override
  public int getResultSetHoldability() throws SQLException {
    return metaData.getResultSetHoldability();
  }

  @Override
  public RowIdLifetime getRowIdLifetime() throws SQLException {
    return metaData.getRowIdLifetime();
  }

  @Override
  public String getSQLKeywords() throws SQLException {
    return metaData.getSQLKeywords();
  }

  @Override
  public int getSQLStateType() throws SQLException {
    return metaData.getSQLStateType();
  }

  @Override
  public String getSchemaTerm() throws SQLException {
    return metaData.getSchemaTerm();
  }

  @Override
  public @Nullable ResultSet getSchemas() throws SQLException {
    return guard(metaData.getSchemas());
  }

  @Override
  public @Nullable ResultSet getSchemas(String a, String b) throws SQLException {
    return guard(metaData.getSchemas(a, b));
  }

  @Override
  public String getSearchStringEscape() throws SQLException {
    return metaData.getSearchStringEscape();
  }

  @Override
  public String getStringFunctions() throws SQLException {
    return metaData.getStringFunctions();
  }

  @Override
  public @Nullable ResultSet getSuperTables(String a, String b, String c) throws SQLException {
    return guard(metaData.getSuperTables(a, b, c));
  }

  @Override
  public @Nullable ResultSet getSuperTypes(String a, String b, String c) throws SQLException {
    return guard(metaData.getSuperTypes(a, b, c));
  }

  @Override
  public String getSystemFunctions() throws SQLException {
    return metaData.getSystemFunctions();
  }

  @Override
  public @Nullable ResultSet getTablePrivileges(String a, String b, String c) throws SQLException {
    return guard(metaData.getTablePrivileges(a, b, c));
  }

  @Override
  public @Nullable ResultSet getTableTypes() throws SQLException {
    return guard(metaData.getTableTypes());
  }

  @Override
  public @Nullable ResultSet getTables(String a, String b, String c, String[] d)
      throws SQLException {
    return guard(metaData.getTables(a, b, c, d));
  }

  @Override
  public String getTimeDateFunctions() throws SQLException {
    return metaData.getTimeDateFunctions();
  }

  @Override
  public @Nullable ResultSet getTypeInfo() throws SQLException {
    return guard(metaData.getTypeInfo());
  }

  @Override
  public @Nullable ResultSet getUDTs(String a, String b, String c, int[] d) throws SQLException {
    return guard(metaData.getUDTs(a, b, c, d));
  }

  @Override
  public String getURL() throws SQLException {
    return metaData.getURL();
  }

  @Override
  public String getUserName() throws SQLException {
    return metaData.getUserName();
  }

  @Override
  public @Nullable ResultSet getVersionColumns(String a, String b, String c) throws SQLException {
    return guard(metaData.getVersionColumns(a, b, c));
  }

  @Override
  public boolean insertsAreDetected(int a) throws SQLException {
    return metaData.insertsAreDetected(a);
  }

  @Override
  public boolean isCatalogAtStart() throws SQLException {
    return metaData.isCatalogAtStart();
  }

  @Override
  public boolean isReadOnly() throws SQLException {
    return metaData.isReadOnly();
  }

  @Override
  public boolean locatorsUpdateCopy() throws SQLException {
    return metaData.locatorsUpdateCopy();
  }

  @Override
  public boolean nullPlusNonNullIsNull() throws SQLException {
    return metaData.nullPlusNonNullIsNull();
  }

  @Override
  public boolean nullsAreSortedAtEnd() throws SQLException {
    return metaData.nullsAreSortedAtEnd();
  }

  @Override
  public boolean nullsAreSortedAtStart() throws SQLException {
    return metaData.nullsAreSortedAtStart();
  }

  @Override
  public boolean nullsAreSortedHigh() throws SQLException {
    return metaData.nullsAreSortedHigh();
  }

  @Override
  public boolean nullsAreSortedLow() throws SQLException {
    return metaData.nullsAreSortedLow();
  }

  @Override
  public boolean othersDeletesAreVisible(int a) throws SQLException {
    return metaData.othersDeletesAreVisible(a);
  }

  @Override
  public boolean othersInsertsAreVisible(int a) throws SQLException {
    return metaData.othersInsertsAreVisible(a);
  }

  @Override
  public boolean othersUpdatesAreVisible(int a) throws SQLException {
    return metaData.othersUpdatesAreVisible(a);
  }

  @Override
  public boolean ownDeletesAreVisible(int a) throws SQLException {
    return metaData.ownDeletesAreVisible(a);
  }

  @Override
  public boolean ownInsertsAreVisible(int a) throws SQLException {
    return metaData.ownInsertsAreVisible(a);
  }

  @Override
  public boolean ownUpdatesAreVisible(int a) throws SQLException {
    return metaData.ownUpdatesAreVisible(a);
  }

  @Override
  public boolean storesLowerCaseIdentifiers() throws SQLException {
    return metaData.storesLowerCaseIdentifiers();
  }

  @Override
  public boolean storesLowerCaseQuotedIdentifiers() throws SQLException {
    return metaData.storesLowerCaseQuotedIdentifiers();
  }

  @Override
  public boolean storesMixedCaseIdentifiers() throws SQLException {
    return metaData.storesMixedCaseIdentifiers();
  }

  @Override
  public boolean storesMixedCaseQuotedIdentifiers() throws SQLException {
    return metaData.storesMixedCaseQuotedIdentifiers();
  }

  @Override
  public boolean storesUpperCaseIdentifiers() throws SQLException {
    return metaData.storesUpperCaseIdentifiers();
  }

  @Override
  public boolean storesUpperCaseQuotedIdentifiers() throws SQLException {
    return metaData.storesUpperCaseQuotedIdentifiers();
  }

  @Override
  public boolean supportsANSI92EntryLevelSQL() throws SQLException {
    return metaData.supportsANSI92EntryLevelSQL();
  }

  @Override
  public boolean supportsANSI92FullSQL() throws SQLException {
    return metaData.supportsANSI92FullSQL();
  }

  @Override
  public boolean supportsANSI92IntermediateSQL() throws SQLException {
    return metaData.supportsANSI92IntermediateSQL();
  }

  @Override
  public boolean supportsAlterTableWithAddColumn() throws SQLException {
    return metaData.supportsAlterTableWithAddColumn();
  }

  @Override
  public boolean supportsAlterTableWithDropColumn() throws SQLException {
    return metaData.supportsAlterTableWithDropColumn();
  }

  @Override
  public boolean supportsBatchUpdates() throws SQLException {
    return metaData.supportsBatchUpdates();
  }

  @Override
  public boolean supportsCatalogsInDataManipulation() throws SQLException {
    return metaData.supportsCatalogsInDataManipulation();
  }

  @Override
  public boolean supportsCatalogsInIndexDefinitions() throws SQLException {
    return metaData.supportsCatalogsInIndexDefinitions();
  }

  @Override
  public boolean supportsCatalogsInPrivilegeDefinitions() throws SQLException {
    return metaData.supportsCatalogsInPrivilegeDefinitions();
  }

  @Override
  public boolean supportsCatalogsInProcedureCalls() throws SQLException {
    return metaData.supportsCatalogsInProcedureCalls();
  }

  @Override
  public boolean supportsCatalogsInTableDefinitions() throws SQLException {
    return metaData.supportsCatalogsInTableDefinitions();
  }

  @Override
  public boolean supportsColumnAliasing() throws SQLException {
    return metaData.supportsColumnAliasing();
  }

  @Override
  public boolean supportsConvert() throws SQLException {
    return metaData.supportsConvert();
  }

  @Override
  public boolean supportsConvert(int a, int b) throws SQLException {
    return metaData.supportsConvert(a, b);
  }

  @Override
  public boolean supportsCoreSQLGrammar() throws SQLException {
    return metaData.supportsCoreSQLGrammar();
  }

  @Override
  public boolean supportsCorrelatedSubqueries() throws SQLException {
    return metaData.supportsCorrelatedSubqueries();
  }

  @Override
  public boolean supportsDataDefinitionAndDataManipulationTransactions() throws SQLException {
    return metaData.supportsDataDefinitionAndDataManipulationTransactions();
  }

  @Override
  public boolean supportsDataManipulationTransactionsOnly() throws SQLException {
    return metaData.supportsDataManipulationTransactionsOnly();
  }

  @Override
  public boolean supportsDifferentTableCorrelationNames() throws SQLException {
    return metaData.supportsDifferentTableCorrelationNames();
  }

  @Override
  public boolean supportsExpressionsInOrderBy() throws SQLException {
    return metaData.supportsExpressionsInOrderBy();
  }

  @Override
  public boolean supportsExtendedSQLGrammar() throws SQLException {
    return metaData.supportsExtendedSQLGrammar();
  }

  @Override
  public boolean supportsFullOuterJoins() throws SQLException {
    return metaData.supportsFullOuterJoins();
  }

  @Override
  public boolean supportsGetGeneratedKeys() throws SQLException {
    return metaData.supportsGetGeneratedKeys();
  }

  @Override
  public boolean supportsGroupBy() throws SQLException {
    return metaData.supportsGroupBy();
  }

  @Override
  public boolean supportsGroupByBeyondSelect() throws SQLException {
    return metaData.supportsGroupByBeyondSelect();
  }

  @Override
  public boolean supportsGroupByUnrelated() throws SQLException {
    return metaData.supportsGroupByUnrelated();
  }

  @Override
  public boolean supportsIntegrityEnhancementFacility() throws SQLException {
    return metaData.supportsIntegrityEnhancementFacility();
  }

  @Override
  public boolean supportsLikeEscapeClause() throws SQLException {
    return metaData.supportsLikeEscapeClause();
  }

  @Override
  public boolean supportsLimitedOuterJoins() throws SQLException {
    return metaData.supportsLimitedOuterJoins();
  }

  @Override
  public boolean supportsMinimumSQLGrammar() throws SQLException {
    return metaData.supportsMinimumSQLGrammar();
  }

  @Override
  public boolean supportsMixedCaseIdentifiers() throws SQLException {
    return metaData.supportsMixedCaseIdentifiers();
  }

  @Override
  public boolean supportsMixedCaseQuotedIdentifiers() throws SQLException {
    return metaData.supportsMixedCaseQuotedIdentifiers();
  }

  @Override
  public boolean supportsMultipleOpenResults() throws SQLException {
    return metaData.supportsMultipleOpenResults();
  }

  @Override
  public boolean supportsMultipleResultSets() throws SQLException {
    return metaData.supportsMultipleResultSets();
  }

  @Override
  public boolean supportsMultipleTransactions() throws SQLException {
    return metaData.supportsMultipleTransactions();
  }

  @Override
  public boolean supportsNamedParameters() throws SQLException {
    return metaData.supportsNamedParameters();
  }

  @Override
  public boolean supportsNonNullableColumns() throws SQLException {
    return metaData.supportsNonNullableColumns();
  }

  @Override
  public boolean supportsOpenCursorsAcrossCommit() throws SQLException {
    return metaData.supportsOpenCursorsAcrossCommit();
  }

  @Override
  public boolean supportsOpenCursorsAcrossRollback() throws SQLException {
    return metaData.supportsOpenCursorsAcrossRollback();
  }

  @Override
  public boolean supportsOpenStatementsAcrossCommit() throws SQLException {
    return metaData.supportsOpenStatementsAcrossCommit();
  }

  @Override
  public boolean supportsOpenStatementsAcrossRollback() throws SQLException {
    return metaData.supportsOpenStatementsAcrossRollback();
  }

  @Override
  public boolean supportsOrderByUnrelated() throws SQLException {
    return metaData.supportsOrderByUnrelated();
  }

  @Override
  public boolean supportsOuterJoins() throws SQLException {
    return metaData.supportsOuterJoins();
  }

  @Override
  public boolean supportsPositionedDelete() throws SQLException {
    return metaData.supportsPositionedDelete();
  }

  @Override
  public boolean supportsPositionedUpdate() throws SQLException {
    return metaData.supportsPositionedUpdate();
  }

  @Override
  public boolean supportsRefCursors() throws SQLException {
    return metaData.supportsRefCursors();
  }

  @Override
  public boolean supportsResultSetConcurrency(int a, int b) throws SQLException {
    return metaData.supportsResultSetConcurrency(a, b);
  }

  @Override
  public boolean supportsResultSetHoldability(int a) throws SQLException {
    return metaData.supportsResultSetHoldability(a);
  }

  @Override
  public boolean supportsResultSetType(int a) throws SQLException {
    return metaData.supportsResultSetType(a);
  }

  @Override
  public boolean supportsSavepoints() throws SQLException {
    return metaData.supportsSavepoints();
  }

  @Override
  public boolean supportsSchemasInDataManipulation() throws SQLException {
    return metaData.supportsSchemasInDataManipulation();
  }

  @Override
  public boolean supportsSchemasInIndexDefinitions() throws SQLException {
    return metaData.supportsSchemasInIndexDefinitions();
  }

  @Override
  public boolean supportsSchemasInPrivilegeDefinitions() throws SQLException {
    return metaData.supportsSchemasInPrivilegeDefinitions();
  }

  @Override
  public boolean supportsSchemasInProcedureCalls() throws SQLException {
    return metaData.supportsSchemasInProcedureCalls();
  }

  @Override
  public boolean supportsSchemasInTableDefinitions() throws SQLException {
    return metaData.supportsSchemasInTableDefinitions();
  }

  @Override
  public boolean supportsSelectForUpdate() throws SQLException {
    return metaData.supportsSelectForUpdate();
  }

  @Override
  public boolean supportsSharding() throws SQLException {
    return metaData.supportsSharding();
  }

  @Override
  public boolean supportsStatementPooling() throws SQLException {
    return metaData.supportsStatementPooling();
  }

  @Override
  public boolean supportsStoredFunctionsUsingCallSyntax() throws SQLException {
    return metaData.supportsStoredFunctionsUsingCallSyntax();
  }

  @Override
  public boolean supportsStoredProcedures() throws SQLException {
    return metaData.supportsStoredProcedures();
  }

  @Override
  public boolean supportsSubqueriesInComparisons() throws SQLException {
    return metaData.supportsSubqueriesInComparisons();
  }

  @Override
  public boolean supportsSubqueriesInExists() throws SQLException {
    return metaData.supportsSubqueriesInExists();
  }

  @Override
  public boolean supportsSubqueriesInIns() throws SQLException {
    return metaData.supportsSubqueriesInIns();
  }

  @Override
  public boolean supportsSubqueriesInQuantifieds() throws SQLException {
    return metaData.supportsSubqueriesInQuantifieds();
  }

  @Override
  public boolean supportsTableCorrelationNames() throws SQLException {
    return metaData.supportsTableCorrelationNames();
  }

  @Override
  public boolean supportsTransactionIsolationLevel(int a) throws SQLException {
    return metaData.supportsTransactionIsolationLevel(a);
  }

  @Override
  public boolean supportsTransactions() throws SQLException {
    return metaData.supportsTransactions();
  }

  @Override
  public boolean supportsUnion() throws SQLException {
    return metaData.supportsUnion();
  }

  @Override
  public boolean supportsUnionAll() throws SQLException {
    return metaData.supportsUnionAll();
  }

  @Override
  public boolean updatesAreDetected(int a) throws SQLException {
    return metaData.updatesAreDetected(a);
  }

  @Override
  public boolean usesLocalFilePerTable() throws SQLException {
    return metaData.usesLocalFilePerTable();
  }

  @Override
  public boolean usesLocalFiles() throws SQLException {
    return metaData.usesLocalFiles();
  }
}
