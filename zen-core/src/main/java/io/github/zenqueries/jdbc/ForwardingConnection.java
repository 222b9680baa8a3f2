package io.github.zenqueries.jdbc;

import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Connection;
import java.sql.NClob;
import java.sql.SQLClientInfoException;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.SQLXML;
import java.sql.Savepoint;
import java.sql.ShardingKey;
import java.sql.Struct;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Executor;

/** The methods of a connection that only forward. */
abstract class ForwardingConnection extends ForwardingWrapper implements Connection {
  final Connection connection;

  ForwardingConnection(Connection connection) {
    this.connection = connection;
  }

  @Override
  public void abort(Executor a) throws SQLException {
    connection.abort(a);
  }

  @Override
  public void beginRequest() throws SQLException {
    connection.beginRequest();
  }

  @Override
  public void clearWarnings() throws SQLException {
    connection.clearWarnings();
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }

  @Override
  public void commit() throws SQLException {
    connection.commit();
  }

  @Override
  public Array createArrayOf(String a, Object[] b) throws SQLException {
    return connection.createArrayOf(a, b);
  }

  @Override
  public Blob createBlob() throws SQLException {
    return connection.createBlob();
  }

  @Override
  public Clob createClob() throws SQLException {
    return connection.createClob();
  }

  @Override
  public NClob createNClob() throws SQLException {
    return connection.createNClob();
  }

  @Override
  public SQLXML createSQLXML() throws SQLException {
    return connection.createSQLXML();
  }

  @Override
  public Struct createStruct(String a, Object[] b) throws SQLException {
    return connection.createStruct(a, b);
  }

  @Override
  public void endRequest() throws SQLException {
    connection.endRequest();
  }

  @Override
  public boolean getAutoCommit() throws SQLException {
    return connection.getAutoCommit();
  }

  @Override
  public String getCatalog() throws SQLException {
    return connection.getCatalog();
  }

  @Override
  public Properties getClientInfo() throws SQLException {
    return connection.getClientInfo();
  }

  @Override
  public String getClientInfo(String a) throws SQLException {
    return connection.getClientInfo(a);
  }

  @Override
  public int getHoldability() throws SQLException {
    return connection.getHoldability();
  }

  @Override
  public int getNetworkTimeout() throws SQLException {
    return connection.getNetworkTimeout();
  }

  @Override
  public String getSchema() throws SQLException {
    return connection.getSchema();
  }

  @Override
  public int getTransactionIsolation() throws SQLException {
    return connection.getTransactionIsolation();
  }

  @Override
  public Map<String, Class<?>> getTypeMap() throws SQLException {
    return connection.getTypeMap();
  }

  @Override
  public SQLWarning getWarnings() throws SQLException {
    return connection.getWarnings();
  }

  @Override
  public boolean isClosed() throws SQLException {
    return connection.isClosed();
  }

  @Override
  public boolean isReadOnly() throws SQLException {
    return connection.isReadOnly();
  }

  @Override
  public boolean isValid(int a) throws SQLException {
    return connection.isValid(a);
  }

  @Override
  public String nativeSQL(String a) throws SQLException {
    return connection.nativeSQL(a);
  }

  @Override
  public void releaseSavepoint(Savepoint a) throws SQLException {
    connection.releaseSavepoint(a);
  }

  @Override
  public void rollback() throws SQLException {
    connection.rollback();
  }

  @Override
  public void rollback(Savepoint a) throws SQLException {
    connection.rollback(a);
  }

  @Override
  public void setAutoCommit(boolean a) throws SQLException {
    connection.setAutoCommit(a);
  }

  @Override
  public void setCatalog(String a) throws SQLException {
    connection.setCatalog(a);
  }

  @Override
  public void setClientInfo(Properties a) throws SQLClientInfoException {
    connection.setClientInfo(a);
  }

  @Override
  public void setClientInfo(String a, String b) throws SQLClientInfoException {
    connection.setClientInfo(a, b);
  }

  @Override
  public void setHoldability(int a) throws SQLException {
    connection.setHoldability(a);
  }

  @Override
  public void setNetworkTimeout(Executor a, int b) throws SQLException {
    connection.setNetworkTimeout(a, b);
  }

  @Override
  public void setReadOnly(boolean a) throws SQLException {
    connection.setReadOnly(a);
  }

  @Override
  public Savepoint setSavepoint() throws SQLException {
    return connection.setSavepoint();
  }

  @Override
  public Savepoint setSavepoint(String a) throws SQLException {
    return connection.setSavepoint(a);
  }

  @Override
  public void setSchema(String a) throws SQLException {
    connection.setSchema(a);
  }

  @Override
  public void setShardingKey(ShardingKey a) throws SQLException {
    connection.setShardingKey(a);
  }

  @Override
  public void setShardingKey(ShardingKey a, ShardingKey b) throws SQLException {
    connection.setShardingKey(a, b);
  }

  @Override
  public boolean setShardingKeyIfValid(ShardingKey a, int b) throws SQLException {
    return connection.setShardingKeyIfValid(a, b);
  }

  @Override
  public boolean setShardingKeyIfValid(ShardingKey a, ShardingKey b, int c) throws SQLException {
    return connection.setShardingKeyIfValid(a, b, c);
  }

  @Override
  public void setTransactionIsolation(int a) throws SQLException {
    connection.setTransactionIsolation(a);
  }

  @Override
  public void setTypeMap(Map<String, Class<?>> a) throws SQLException {
    connection.setTypeMap(a);
  }
}
