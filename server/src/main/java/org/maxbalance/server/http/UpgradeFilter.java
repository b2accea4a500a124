package org.maxbalance.server.http;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpRequestDecoder;
import io.vertx.core.http.impl.tcp.Http1xOrH2CHandler;
import io.vertx.core.impl.transports.NioTransport;
import io.vertx.core.net.TcpConfig;
import io.vertx.core.transport.Transport;
import org.jspecify.annotations.Nullable;

/**
 * Declines {@code Upgrade: h2c} on a request that has a body, as RFC 9110 lets a server do. Vert.x would accept it and
 * then take the body with no flow control at all, so that a fast client fills the heap. Over HTTP/1.1 the body streams.
 *
 * <p>Vert.x has no hook before the upgrade, so this is a transport that adds a handler to each new connection.
 */
public final class UpgradeFilter implements Transport {
    @Override
    public String name() {
        return "nio";
    }

    @Override
    public boolean available() {
        return true;
    }

    @Override
    public @Nullable Throwable unavailabilityCause() {
        return null;
    }

    @Override
    public io.vertx.core.spi.transport.Transport implementation() {
        return new NioTransport() {
            @Override
            public void configure(TcpConfig config, boolean domainSocket, ServerBootstrap bootstrap) {
                super.configure(config, domainSocket, bootstrap);
                bootstrap.handler(new OnAccept());
            }
        };
    }

    private static final class OnAccept extends ChannelInboundHandlerAdapter {
        @Override
        public void channelRead(ChannelHandlerContext context, Object accepted) {
            ((Channel) accepted).pipeline().addFirst(new OnFirstBytes());
            context.fireChannelRead(accepted);
        }
    }

    /** By now Vert.x has set up a cleartext connection to tell HTTP/1.1 from HTTP/2. Others cannot be upgraded. */
    private static final class OnFirstBytes extends OneShot {
        @Override
        void prepare(ChannelPipeline pipeline, Object bytes) {
            addAfter(pipeline, Http1xOrH2CHandler.class, new OnProtocolKnown());
        }
    }

    /** By now an HTTP/1.1 connection has its decoder. */
    private static final class OnProtocolKnown extends OneShot {
        @Override
        void prepare(ChannelPipeline pipeline, Object bytes) {
            addAfter(pipeline, HttpRequestDecoder.class, new OnFirstRequest());
        }
    }

    /** Vert.x upgrades only on a connection's first request. */
    private static final class OnFirstRequest extends OneShot {
        @Override
        void prepare(ChannelPipeline pipeline, Object message) {
            if (message instanceof HttpRequest request
                    && request.headers().contains(HttpHeaderNames.UPGRADE, "h2c", true)
                    && Replies.hasBody(request.headers()::get)) {
                request.headers().remove(HttpHeaderNames.UPGRADE);
            }
        }
    }

    /** A handler that acts on the first message, passes it on, and leaves the pipeline. */
    private abstract static class OneShot extends ChannelInboundHandlerAdapter {
        abstract void prepare(ChannelPipeline pipeline, Object message);

        @Override
        public void channelRead(ChannelHandlerContext context, Object message) {
            prepare(context.pipeline(), message);
            context.fireChannelRead(message);
            if (!context.isRemoved()) {
                context.pipeline().remove(this);
            }
        }

        static void addAfter(
                ChannelPipeline pipeline, Class<? extends ChannelInboundHandlerAdapter> type, OneShot next) {
            ChannelHandlerContext found = pipeline.context(type);
            if (found != null) {
                pipeline.addAfter(found.name(), null, next);
            }
        }
    }
}
