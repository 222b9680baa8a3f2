package io.github.zenqueries.compatibility;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.w3c.dom.Node;

/** A POM as it is written, read by paths below its root such as {@code scm/url}. */
record Pom(Node project) {
  static Pom read(Path file) throws Exception {
    var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    return new Pom(parser.parse(file.toFile()).getDocumentElement());
  }

  List<String> sections() throws XPathExpressionException {
    return find("*").stream().map(Node::getNodeName).toList();
  }

  List<String> texts(String path) throws XPathExpressionException {
    return find(path).stream().map(Node::getTextContent).toList();
  }

  private List<Node> find(String path) throws XPathExpressionException {
    var xpath = XPathFactory.newInstance().newXPath();
    List<Node> nodes = new ArrayList<>();
    xpath.evaluateExpression(path, project, XPathNodes.class).forEach(nodes::add);
    return nodes;
  }
}
