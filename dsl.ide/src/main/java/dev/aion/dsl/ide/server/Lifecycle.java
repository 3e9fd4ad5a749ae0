package dev.aion.dsl.ide.server;

import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/** Lets messages through only between {@code initialize} and {@code shutdown}. */
final class Lifecycle {
  private enum Phase {
    NEW,
    SERVING,
    SHUT_DOWN
  }

  private Phase phase = Phase.NEW;
  private MessageConsumer outgoing;

  /** LSP4J passes both directions of the connection through this. */
  MessageConsumer guard(MessageConsumer consumer) {
    if (!(consumer instanceof RemoteEndpoint)) {
      outgoing = consumer;
      return consumer;
    }
    return message -> {
      if (admits(message)) {
        consumer.consume(message);
      } else if (message instanceof RequestMessage request) {
        refuse(request);
      }
    };
  }

  private boolean admits(Message message) {
    if (message instanceof NotificationMessage notification) {
      return phase == Phase.SERVING || notification.getMethod().equals("exit");
    }
    if (!(message instanceof RequestMessage request)) {
      return true;
    }
    boolean initializes = request.getMethod().equals("initialize");
    if (phase != (initializes ? Phase.NEW : Phase.SERVING)) {
      return false;
    }
    phase = request.getMethod().equals("shutdown") ? Phase.SHUT_DOWN : Phase.SERVING;
    return true;
  }

  private void refuse(RequestMessage request) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(request.getRawId());
    response.setError(
        switch (phase) {
          case NEW ->
              new ResponseError(
                  ResponseErrorCode.ServerNotInitialized, "Send initialize first.", null);
          case SERVING ->
              new ResponseError(
                  ResponseErrorCode.InvalidRequest, "The server is initialized already.", null);
          case SHUT_DOWN ->
              new ResponseError(
                  ResponseErrorCode.InvalidRequest, "The server has been shut down.", null);
        });
    outgoing.consume(response);
  }
}
