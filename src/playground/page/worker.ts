/** The entry point of a worker, which runs the library away from the page's own thread. */
import type { Result } from '../../../spec/model/failure';
import { ANSWERERS, type Topic, type WorkerMessage } from '../answers';

const send = (message: WorkerMessage<unknown>): void => postMessage(message);

onmessage = ({ data: { topic, question } }: MessageEvent<{ topic: Topic; question: never }>) => {
  const answer: (question: never, onProgress: (line: string) => void) => Result<unknown> = ANSWERERS[topic];
  send({ result: answer(question, (progress) => send({ progress })) });
};
