package io.github.zenqueries.jdbc;

import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;

/** The methods of a statement that only forward. */
abstract class ForwardingStatement extends ForwardingWrapper implements Statement {
  final Statement statement;

  ForwardingStatement(Statement statement) {
    this.statement = statement;
  }

  @Override
  public void cancel() throws SQLException {
    statement.cancel();
  }

  @Override
  public void clearWarnings() throws SQLException {
    statement.clearWarnings();
  }

  @Override
  public void close() throws SQLException {
    statement.close();
  }

  @Override
  public void closeOnCompletion() throws SQLException {
    statement.closeOnCompletion();
  }

  @Override
  public String enquoteIdentifier(String a, boolean b) throws SQLException {
    return statement.enquoteIdentifier(a, b);
  }

  @Override
  public String enquoteLiteral(String a) throws SQLException {
    return statement.enquoteLiteral(a);
  }

  @Override
  public String enquoteNCharLiteral(String a) throws SQLException {
    return statement.enquoteNCharLiteral(a);
  }

  @Override
  public int getFetchDirection() throws SQLException {
    return statement.getFetchDirection();
  }

  @Override
  public int getFetchSize() throws SQLException {
    return statement.getFetchSize();
  }

  @Override
  public long getLargeMaxRows() throws SQLException {
    return statement.getLargeMaxRows();
  }

  @Override
  public long getLargeUpdateCount() throws SQLException {
    return statement.getLargeUpdateCount();
  }

  @Override
  public int getMaxFieldSize() throws SQLException {
    return statement.getMaxFieldSize();
  }

  @Override
  public int getMaxRows() throws SQLException {
    return statement.getMaxRows();
  }

  @Override
  public boolean getMoreResults() throws SQLException {
    return statement.getMoreResults();
  }

  @Override
  public boolean getMoreResults(int a) throws SQLException {
    return statement.getMoreResults(a);
  }

  @Override
  public int getQueryTimeout() throws SQLException {
    return statement.getQueryTimeout();
  }

  @Override
  public int getResultSetConcurrency() throws SQLException {
    return statement.getResultSetConcurrency();
  }

  @Override
  public int getResultSetHoldability() throws SQLException {
    return statement.getResultSetHoldability();
  }

  @Override
  public int getResultSetType() throws SQLException {
    return statement.getResultSetType();
  }

  @Override
  public int getUpdateCount() throws SQLException {
    return statement.getUpdateCount();
  }

  @Override
  public SQLWarning getWarnings() throws SQLException {
    return statement.getWarnings();
  }

  @Override
  public boolean isCloseOnCompletion() throws SQLException {
    return statement.isCloseOnCompletion();
  }

  @Override
  public boolean isClosed() throws SQLException {
    return statement.isClosed();
  }

  @Override
  public boolean isPoolable() throws SQLException {
    return statement.isPoolable();
  }

  @Override
  public boolean isSimpleIdentifier(String a) throws SQLException {
    return statement.isSimpleIdentifier(a);
  }

  @Override
  public void setCursorName(String a) throws SQLException {
    statement.setCursorName(a);
  }

  @Override
  public void setEscapeProcessing(boolean a) throws SQLException {
    statement.setEscapeProcessing(a);
  }

  @Override
  public void setFetchDirection(int a) throws SQLException {
    statement.setFetchDirection(a);
  }

  @Override
  public void setFetchSize(int a) throws SQLException {
    statement.setFetchSize(a);
  }

  @Override
  public void setLargeMaxRows(long a) throws SQLException {
    statement.setLargeMaxRows(a);
  }

  @Override
  public void setMaxFieldSize(int a) throws SQLException {
    statement.setMaxFieldSize(a);
  }

  @Override
  public void setMaxRows(int a) throws SQLException {
    statement.setMaxRows(a);
  }

  @Override
  public void setPoolable(boolean a) throws SQLException {
    statement.setPoolable(a);
  }

  @Override
  public void setQueryTimeout(int a) throws SQLException {
    statement.setQueryTimeout(a);
  }
}
