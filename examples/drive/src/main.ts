import { createApp } from './app';

const app = await createApp();
await app.listen(process.env.PORT || 3000, '127.0.0.1');
console.log(`Try: curl ${await app.getUrl()}/documents -H 'Authorization: Bearer editor'`);
