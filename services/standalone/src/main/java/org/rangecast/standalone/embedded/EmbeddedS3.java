package org.rangecast.standalone.embedded;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.gaul.s3proxy.AuthenticationType;
import org.gaul.s3proxy.S3Proxy;
import org.jclouds.ContextBuilder;
import org.jclouds.blobstore.BlobStoreContext;
import org.jclouds.filesystem.FilesystemApiMetadata;

/** A real S3 server over a folder, in this JVM and on loopback alone. */
public final class EmbeddedS3 implements AutoCloseable {
  public static final String ACCESS_KEY = "rangecast";

  private final BlobStoreContext context;
  private final S3Proxy proxy;

  /** Starts a server that takes requests signed with {@link #ACCESS_KEY} and this secret. */
  public EmbeddedS3(Path folder, int port, String secret) {
    var settings = new Properties();
    settings.setProperty("jclouds.filesystem.basedir", folder.toString());
    try {
      Files.createDirectories(folder);
      context =
          ContextBuilder.newBuilder(new FilesystemApiMetadata())
              .overrides(settings)
              .build(BlobStoreContext.class);
      proxy =
          S3Proxy.builder()
              .blobStore(context.getBlobStore())
              .endpoint(URI.create("http://127.0.0.1:" + port))
              .awsAuthentication(AuthenticationType.AWS_V4, ACCESS_KEY, secret)
              .ignoreUnknownHeaders(true)
              .build();
      proxy.start();
    } catch (Exception e) {
      throw new IllegalStateException("The object store could not start in " + folder, e);
    }
  }

  @Override
  public void close() {
    try {
      proxy.stop();
    } catch (Exception e) {
      throw new IllegalStateException("The object store could not stop", e);
    } finally {
      context.close();
    }
  }
}
