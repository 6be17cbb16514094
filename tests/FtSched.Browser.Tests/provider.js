// A company's sign-in provider, for the tests: node provider.js PORT REDIRECT_URI. It ends when its input closes.
import { generateKeyPairSync } from "node:crypto";
import { createServer } from "node:http";
import Provider from "oidc-provider";

const [port, redirect] = process.argv.slice(2);
const people = {
  ada: { name: "Ada Admin", email: "ada@example.com", groups: "operators" },
  pia: { name: "Pia <b>Planner</b>", email: "Pia@Example.com", email_verified: true, groups: ["north"] },
  max: { name: "Max Manager", email: "max@example.com", groups: ["staff", "Managers"] },
  eve: { email: "pia@example.com", email_verified: false },
};
const key = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" });
const provider = new Provider(`http://127.0.0.1:${port}`, {
  clients: [{
    client_id: "ftsched",
    client_secret: "the-tests-secret",
    redirect_uris: [redirect],
    token_endpoint_auth_method: "client_secret_post",
  }],
  claims: { profile: ["name"], email: ["email", "email_verified"], groups: ["groups"] },
  findAccount: (_, id) => ({ accountId: id, claims: () => ({ sub: id, ...people[id] }) }),
  features: { devInteractions: { enabled: false } },
  pkce: { required: () => true },
  jwks: { keys: [key] },
  cookies: { keys: ["the-tests-cookies"] },
});

// The provider's own trial pages would load a font from the internet.
async function interact(request, response) {
  const { params } = await provider.interactionDetails(request, response);
  const accountId = new URL(request.url, provider.issuer).searchParams.get("who");
  if (!accountId) {
    response.setHeader("Content-Type", "text/html");
    return response.end('<form><input name="who" aria-label="Who are you?"><button>Sign in</button></form>');
  }
  if (!people[accountId]) return provider.interactionFinished(request, response, { error: "access_denied" });
  const grant = new provider.Grant({ accountId, clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  return provider.interactionFinished(request, response, { login: { accountId }, consent: { grantId: await grant.save() } });
}

const answer = provider.callback();
createServer((request, response) => (request.url.startsWith("/interaction/") ? interact : answer)(request, response))
  .listen(Number(port), "127.0.0.1", () => console.log("Listening"));
process.stdin.on("end", () => process.exit()).resume();
