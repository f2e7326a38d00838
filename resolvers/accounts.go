package resolvers

import (
	"bytes"
	"context"
	"encoding/base64"
	"image/png"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

type me struct{ *root }

func (m me) UnreadNotices(ctx context.Context, me *model.Me) (int, error) {
	return notify.Unread(ctx, m.site.Store, me.Viewer)
}

func (m me) HasSecondFactor(ctx context.Context, me *model.Me) (bool, error) {
	return m.accounts.HasSecondFactor(ctx, me.Viewer.Actor)
}

func (m me) Security(ctx context.Context, me *model.Me) (*generated.AccountSecurity, error) {
	security, err := m.accounts.Security(ctx, me.Viewer.Actor)
	return &generated.AccountSecurity{Username: model.Optional(security.Username), SingleSignOn: security.SingleSignOn, RecoveryCodesLeft: security.RecoveryCodes}, err
}

type person struct{ *root }

func (p person) Contact(ctx context.Context, person *model.Person) (*string, error) {
	return p.sharing.Contact(ctx, person.Node)
}

func (p person) Account(ctx context.Context, person *model.Person) (*generated.Account, error) {
	status, err := p.accounts.Status(ctx, person.Viewer(), person.ID)
	if status == nil {
		return nil, err
	}
	return &generated.Account{Exists: status.Exists, Username: model.Optional(status.Username), SingleSignOn: status.SingleSignOn, Disabled: status.Disabled, Invitable: status.MayInvite}, err
}

func (m mutation) MarkNoticesRead(ctx context.Context) (int, error) {
	return notify.MarkRead(ctx, m.site, actorOf(ctx))
}

func (m mutation) Invite(ctx context.Context, person string, reset *bool) (*generated.Invitation, error) {
	invite := m.accounts.Invite
	if !or(reset, true) {
		invite = m.accounts.InviteNewcomer
	}
	link, err := invite(ctx, actorOf(ctx), graph.Actor{Person: person})
	return &generated.Invitation{Path: link.Path, Until: link.Until, Resets: link.Resets}, err
}

func (m mutation) SetAccountDisabled(ctx context.Context, id string, disabled bool) (*model.Person, error) {
	person, err := m.accounts.SetDisabled(ctx, actorOf(ctx), id, disabled)
	return model.NewPerson(person), err
}

func (m mutation) BeginSecondFactor(ctx context.Context, currentCode, password *string) (*generated.SecondFactorSetup, error) {
	key, recoveryCodes, err := m.accounts.BeginSecondFactor(ctx, requestOf(ctx).caller, model.Value(password), model.Value(currentCode))
	if err != nil {
		return nil, err
	}
	const pixels = 240
	picture, err := key.Image(pixels, pixels)
	if err != nil {
		return nil, err
	}
	var file bytes.Buffer
	err = png.Encode(&file, picture)
	return &generated.SecondFactorSetup{
		Secret: key.Secret(), URI: key.URL(), RecoveryCodes: recoveryCodes,
		QRCode: "data:image/png;base64," + base64.StdEncoding.EncodeToString(file.Bytes()),
	}, err
}

func (m mutation) ConfirmSecondFactor(ctx context.Context, code string) (bool, error) {
	return true, m.accounts.ConfirmSecondFactor(ctx, actorOf(ctx), code)
}

func (m mutation) RenewRecoveryCodes(ctx context.Context, code string) ([]string, error) {
	return m.accounts.RenewRecoveryCodes(ctx, actorOf(ctx), code)
}

func (m mutation) RemoveSecondFactor(ctx context.Context, code string) (bool, error) {
	return true, m.accounts.RemoveSecondFactor(ctx, actorOf(ctx), code)
}

func (m mutation) ChangePassword(ctx context.Context, password, newPassword string) (bool, error) {
	return true, m.accounts.ChangePassword(ctx, requestOf(ctx).caller, password, newPassword)
}

func (m mutation) DisconnectSingleSignOn(ctx context.Context, password string) (bool, error) {
	return true, m.accounts.Disconnect(ctx, requestOf(ctx).caller, password)
}

func (m mutation) UnbindSingleSignOn(ctx context.Context, person string) (bool, error) {
	return true, m.accounts.Unbind(ctx, actorOf(ctx), graph.Actor{Person: person})
}
