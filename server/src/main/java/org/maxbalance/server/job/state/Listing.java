package org.maxbalance.server.job.state;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.store.StoredJob;
import org.maxbalance.v1.JobState;
import org.maxbalance.v1.ListJobsRequest;
import org.maxbalance.v1.ListJobsResponse;

/** Pages of jobs. A token names the last job shown, so jobs that come or go meanwhile shift nothing. */
public final class Listing {
    private static final int DEFAULT_PAGE_SIZE = 50;
    private static final int MAX_PAGE_SIZE = 1000;
    private static final int MAX_PAGE_BYTES = 900_000;
    private static final Pattern TOKEN = Pattern.compile("(\\d{1,18})-([0-9a-f]+)");

    private Listing() {}

    /** The page that a request asks for. It blocks. */
    public static ListJobsResponse page(JobIndex index, JobStates states, ListJobsRequest request) {
        JobState wanted = request.getState();
        if (wanted == JobState.UNRECOGNIZED) {
            throw JobException.invalid("the state is not one that this version of maxbalance knows");
        }
        Predicate<JobState> isWanted = state -> wanted == JobState.JOB_STATE_UNSPECIFIED || state == wanted;
        boolean onlyUnfinished = wanted == JobState.JOB_STATE_QUEUED || wanted == JobState.JOB_STATE_RUNNING;
        if (request.getPageSize() < 0) {
            throw JobException.invalid("the page size is " + request.getPageSize() + "; it cannot be negative");
        }
        int size = request.getPageSize() == 0 ? DEFAULT_PAGE_SIZE : Math.min(request.getPageSize(), MAX_PAGE_SIZE);
        JobIndex.Key last = keyOf(request.getPageToken());
        ListJobsResponse.Builder page = ListJobsResponse.newBuilder();
        int bytes = 0;
        for (JobIndex.Entry entry : index.before(last, onlyUnfinished)) {
            StoredJob job =
                    isWanted.test(entry.state()) ? states.find(entry.id()).orElse(null) : null;
            if (job == null || !isWanted.test(job.job().getState())) {
                continue;
            }
            bytes += job.job().getSerializedSize();
            if (page.getJobsCount() == size || (bytes > MAX_PAGE_BYTES && page.getJobsCount() > 0)) {
                page.setNextPageToken(last.micros() + "-" + last.id());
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
