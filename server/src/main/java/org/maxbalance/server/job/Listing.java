package org.maxbalance.server.job;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxbalance.server.store.StoredJob;
import org.maxbalance.v1.ListJobsRequest;
import org.maxbalance.v1.ListJobsResponse;

/** Pages of jobs. A token names the last job shown, so jobs that come or go meanwhile shift nothing. */
final class Listing {
    private static final int DEFAULT_PAGE_SIZE = 50;
    private static final int MAX_PAGE_SIZE = 1000;
    private static final int MAX_PAGE_BYTES = 900_000;
    private static final Pattern TOKEN = Pattern.compile("(\\d{1,18})-([0-9a-f]+)");

    private Listing() {}

    static ListJobsResponse page(Workshop shop, ListJobsRequest request) {
        if (request.getPageSize() < 0) {
            throw JobException.invalid("the page size is " + request.getPageSize() + "; it cannot be negative");
        }
        int size = request.getPageSize() == 0 ? DEFAULT_PAGE_SIZE : Math.min(request.getPageSize(), MAX_PAGE_SIZE);
        JobIndex.Key last = keyOf(request.getPageToken());
        ListJobsResponse.Builder page = ListJobsResponse.newBuilder();
        int bytes = 0;
        for (JobIndex.Entry entry : shop.index().before(last)) {
            StoredJob job = shop.ledger().find(entry.id()).orElse(null);
            if (job == null) {
                continue;
            }
            bytes += job.job().getSerializedSize();
            if (page.getJobsCount() == size || (bytes > MAX_PAGE_BYTES && page.getJobsCount() > 0)) {
                page.setNextPageToken(last.createMicros() + "-" + last.id());
                break;
            }
            page.addJobs(job.job());
            last = entry.key();
        }
        return page.build();
    }

    private static JobIndex.Key keyOf(String token) {
        if (token.isEmpty()) {
            return new JobIndex.Key(Long.MAX_VALUE, "");
        }
        Matcher parts = TOKEN.matcher(token);
        if (!parts.matches()) {
            throw JobException.invalid("the page token is not one that a list of jobs gave");
        }
        return new JobIndex.Key(Long.parseLong(parts.group(1)), parts.group(2));
    }
}
